import { db, type Transaction } from "./client";
import { Prisma } from "./generated/client";

const maxWords = 8;

/** A filter on a `search` column: every word appears, whatever its case and accents. */
export async function matching(
  text: string | undefined,
  tx: Transaction = db,
): Promise<{ search: { contains: string } }[]> {
  if (!text?.trim()) return [];
  // The function that filled the column folds the words too, so the two cannot disagree.
  const [row] = await tx.$queryRaw<{ folded: string }[]>`SELECT fold(${text}) AS folded`;
  const words = row?.folded.match(/\S+/g) ?? [];
  return words
    .slice(0, maxWords)
    .map((word) => ({ search: { contains: word.replace(/[\\%_]/g, "\\$&") } }));
}

/** The same, as conditions in SQL. */
export async function matchingSql(text: string | undefined): Promise<Prisma.Sql[]> {
  return (await matching(text)).map(
    ({ search }) => Prisma.sql`search LIKE ${`%${search.contains}%`}`,
  );
}
