import { UserError } from "@/lib/formats/errors";
import { t } from "./language";

function otherWays(key: string, field: unknown): ("vat" | "per" | "stock")[] {
  if (key === "lists.doubt.vat") return ["vat"];
  if (key === "lists.doubt.quantity") return ["stock"];
  return field === "price" && /note|line/.test(key) ? ["per"] : [];
}

/** Tells how to settle a column that the file leaves in doubt. `flag` is the one for that file. */
export async function withColumnHint<T>(run: Promise<T>, flag = "--column"): Promise<T> {
  try {
    return await run;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const { key } = error;
    const values = { ...error.values, flag };
    if (key === "files.missingColumns" || key === "files.contestedColumn") {
      throw new UserError("cli.columnHint", { problem: t(key, values), flag });
    }
    if (!key.startsWith("lists.doubt.")) throw error;
    const ways = otherWays(key, error.values.field).map((way) => t(`lists.settle.${way}`, values));
    const hint = error.values.need === "required" ? "flagsRequired" : "flags";
    throw new UserError(`lists.settle.${hint}`, {
      ...values,
      problem: [t(key, values), ...ways].join(" "),
    });
  }
}
