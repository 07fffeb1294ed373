import { readCode } from "@/lib/engine";
import { readDesignation } from "@/lib/formats/designations/read-designation";
import { db, type Transaction } from "@/lib/platform/database/client";
import { inBatches } from "@/lib/platform/import-plan";
import type { Article, PartMatch } from "./article";
import { isSettled, readerEdition, readPartMatch } from "./part-match";
import { articleKey } from "./price-rules";
import { writeMatches } from "./write-articles";

type Stored = Pick<Article, "id" | "code" | "description" | "key"> & PartMatch;

/**
 * The first release priced a part from whatever was listed under its code. Such a price goes on
 * serving, unless its description shows that it is for something else altogether.
 */
function firstReleaseLink({ code, description, part, kind }: Stored): PartMatch | undefined {
  const own = part === code && kind === null ? readCode(code) : undefined;
  if (!own?.stock) return undefined;
  const reading = readDesignation(code, description);
  if (
    reading.status === "part"
      ? reading.part.code === own.code
      : reading.status === "other" && !reading.nearMiss
  ) {
    return undefined;
  }
  return { link: "confirmed", part: own.code, kind: own.kind, bush: null };
}

async function readArticlesAgain(tx: Transaction): Promise<void> {
  const stored = await tx.$queryRaw<Stored[]>`
    SELECT id, code, description, key, link::text, part, kind::text, bush FROM "Article"`;
  const changed = stored.flatMap((article) => {
    const link = isSettled(article)
      ? article
      : (firstReleaseLink(article) ?? readPartMatch(article));
    const read = { ...article, ...link, key: articleKey(article.code) };
    return JSON.stringify(read) === JSON.stringify(article) ? [] : read;
  });
  await inBatches(changed, (json) => writeMatches(tx, json));
}

async function keyNetPricesAgain(tx: Transaction): Promise<void> {
  const stored = await tx.accountPrice.groupBy({ by: ["code", "key"] });
  await inBatches(
    stored.flatMap(({ code, key }) =>
      key === articleKey(code) ? [] : { code, key: articleKey(code) },
    ),
    (json) => tx.$executeRaw`
      UPDATE "AccountPrice" p SET key = n.key
      FROM jsonb_to_recordset(${json}::jsonb) AS n (code text, key text) WHERE p.code = n.code`,
  );
}

/** After an upgrade, brings keys and parts up to today's reader. A manager's links are left alone. */
export function readCatalogueAgain(): Promise<void> {
  return db.$transaction(async (tx) => {
    const behind = await tx.$executeRaw`
      INSERT INTO "Catalogue" (stamp, "readerEdition") VALUES (gen_random_uuid(), ${readerEdition})
      ON CONFLICT (id) DO UPDATE SET "readerEdition" = ${readerEdition}
      WHERE "Catalogue"."readerEdition" <> ${readerEdition}`;
    if (behind === 0) return;
    await readArticlesAgain(tx);
    await keyNetPricesAgain(tx);
  });
}
