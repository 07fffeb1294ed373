import type { OpenCatalogue } from "@/lib/desk/catalogue/pricing/open-catalogue";
import { priceDrive } from "@/lib/desk/catalogue/pricing/price-drive";
import type { Drive } from "@/lib/engine";
import { UserError } from "@/lib/formats/errors";
import { problemText } from "@/lib/formats/files/problem-text";
import { withColumnHint } from "./column-hint";
import { t } from "./language";
import type { FileOptions } from "./file-options";
import { warn } from "./output";

const shownProblems = 20;

/** The catalogue of `--prices FILE`. Its faulty rows are named and left out, as an import can. */
export async function readPriceFile({
  prices: file,
  pricesColumn: column,
  per,
  vat,
  currency,
}: FileOptions): Promise<OpenCatalogue | undefined> {
  if (file === undefined) return undefined;
  const { readPrices } = await import("./prices");
  const { fileCatalogue } = await import("@/lib/desk/catalogue/price-files/file-catalogue");
  const { table, rows, problems } = await withColumnHint(
    readPrices(file, { column, per, vat, currency }),
    "--prices-column",
  ).catch((error: unknown) => {
    if (!(error instanceof UserError)) throw error;
    throw new UserError("cli.inPrices", { problem: t(error.key, error.values) });
  });
  for (const problem of problems.slice(0, shownProblems)) {
    const text = t("files.inColumn", {
      column: t("cli.row", { row: problem.row }),
      text: problemText(t, problem),
    });
    warn(t("cli.inPrices", { problem: text }));
  }
  if (problems.length > shownProblems) {
    warn(
      t("cli.inPrices", {
        problem: t("cli.priceSummary", { prices: rows.length, problems: problems.length }),
      }),
    );
  }
  return fileCatalogue(table, rows);
}

export type PricedDrive = Drive & { price?: string };

/** The drive with an `article` on each priced part, and a `price` when they all are. */
export function withPrices<D extends Drive | undefined>(
  drive: D,
  catalogue: OpenCatalogue | undefined,
): D {
  if (!drive || !catalogue) return drive;
  const { parts, total, withoutBushes } = priceDrive(drive, catalogue.book);
  return {
    ...drive,
    parts: drive.parts.map((part, index) => {
      const { article, unitPrice } = parts[index]!;
      if (unitPrice === null) return part;
      const named = article ?? { code: part.code, brand: "", boreToConfirm: true };
      return { ...part, article: { ...named, unitPrice } };
    }),
    ...(total !== null && !withoutBushes && { price: total }),
  };
}
