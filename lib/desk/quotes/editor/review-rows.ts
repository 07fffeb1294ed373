// A draft's lines and drives beside today's catalogue.
import { otherExecution } from "@/lib/desk/catalogue/articles/article-index";
import type { PriceBook } from "@/lib/desk/catalogue/pricing/price-book";
import { overloadedToday } from "@/lib/desk/designs/today";
import { beltLine } from "@/lib/desk/quotes/drives/as-sold";
import type { DriveDesign } from "@/lib/desk/quotes/drives/drive-designs";
import type { Supply } from "@/lib/desk/quotes/lines/availability";
import type { Drive } from "@/lib/desk/quotes/lines/content";
import { repriced, todaysOffer, type Line } from "@/lib/desk/quotes/lines/lines";
import type { Drive as RatedDrive } from "@/lib/engine";

export interface ReviewedLine extends Line {
  /** Today's price for this account and quantity, before its discount. */
  listPrice: string | null;
  /** What updating the prices would give, when that is something else. */
  update: Pick<Line, "code" | "unitPrice" | "discountPct"> | null;
  supply: Supply | undefined;
  /** The drive needs flanges, of which the article says nothing. */
  flangesUnsaid: boolean;
}

export interface ReviewedDrive extends Drive, DriveDesign {
  latestRevision: number;
  /** The drive as rated today with the belt on the quote, when that overloads it. */
  overloaded: RatedDrive | undefined;
}

export function reviewLine(line: Line, book: PriceBook, supply: Supply | undefined): ReviewedLine {
  const offer = todaysOffer(line, book);
  const { article } = offer;
  const update = repriced(line, offer);
  return {
    ...line,
    listPrice: offer.unitPrice,
    update: update && {
      code: update.code,
      unitPrice: update.unitPrice,
      discountPct: update.discountPct,
    },
    supply,
    flangesUnsaid: article?.kind === "pulley" && article.part === otherExecution(line.part),
  };
}

/** `latest` holds the latest revision of its design. */
export function reviewDrive(
  drive: Drive & DriveDesign,
  lines: Line[],
  book: PriceBook,
  latest: { id: string; revision: number }[],
): ReviewedDrive {
  const { snapshot, designId, designRevision } = drive;
  const belt = beltLine(lines, snapshot);
  const brand = belt && (book.offer(belt, 1).article?.brand ?? belt.brand);
  return {
    ...drive,
    overloaded: overloadedToday(snapshot, book.brands.grade(brand ?? snapshot.drive.brand ?? "")),
    latestRevision: latest.find(({ id }) => id === designId)?.revision ?? designRevision,
  };
}
