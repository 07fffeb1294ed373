import type { Drive } from "@/lib/engine";
import { db, type Transaction } from "@/lib/platform/database/client";
import type { PriceBook } from "./price-book";
import { priceDrive } from "./price-drive";

/** Counts the parts of these drives that have no price, for the coverage view. */
export async function noteDemand(
  drives: Drive[],
  book: PriceBook,
  tx: Transaction = db,
): Promise<void> {
  const wanted = drives.flatMap((drive) => {
    const { parts } = priceDrive(drive, book);
    return drive.parts.flatMap(({ code }, index) =>
      parts[index]?.net ? [] : { part: code, profile: drive.profile },
    );
  });
  if (wanted.length === 0) return;
  await tx.$executeRaw`
    INSERT INTO "PartDemand" (part, profile, count)
    SELECT part, min(profile), count(*)
    FROM jsonb_to_recordset(${JSON.stringify(wanted)}::jsonb) AS n (part text, profile text)
    GROUP BY part ORDER BY part
    ON CONFLICT (part) DO UPDATE SET count = "PartDemand".count + excluded.count`;
}
