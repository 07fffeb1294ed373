import type { Transaction } from "@/lib/platform/database/client";
import { readSnapshot } from "@/lib/desk/designs/snapshot";
import { found, UserError } from "@/lib/formats/errors";
import { loadPriceBook } from "@/lib/desk/catalogue/pricing/load-book";
import { partsToSell } from "@/lib/desk/catalogue/pricing/price-drive";
import { beltLine, followArticles } from "./as-sold";
import type { Change } from "@/lib/desk/quotes/lines/draft";
import { append } from "@/lib/desk/quotes/lines/order";
import type { Content } from "@/lib/desk/quotes/lines/content";
import { loadDesigns } from "./drive-designs";
import { beltOf, describeSpare, partLines } from "./drive-parts";
import { quoteLimits } from "@/lib/desk/quotes/base/limits";
import { newLine } from "@/lib/desk/quotes/lines/lines";
import type { Quote } from "@/lib/platform/database/generated/client";

export interface WantedDrive {
  designId: string;
  quantity: number;
  /** As on a stored drive. */
  choice?: string;
}

/** The latest revision of each design with its parts, priced. Closes the designs' quote requests. */
export async function quoteDesigns(
  tx: Transaction,
  { accountId, locale }: Pick<Quote, "accountId" | "locale">,
  wanted: WantedDrive[],
  now: Date,
): Promise<Content> {
  if (wanted.length > quoteLimits.drives) throw new UserError("quotes.error.tooLong", quoteLimits);
  const ids = wanted.map(({ designId }) => designId);
  const rows = await tx.$queryRaw<
    { designId: string; id: string; name: string; snapshot: unknown }[]
  >`
    SELECT r."designId", r.id, d.name, r.snapshot
    FROM "Design" d JOIN "DesignRevision" r ON r."designId" = d.id AND r.number = d.revision
    WHERE d.id = ANY(${ids}::uuid[]) AND d."accountId" = ${accountId}::uuid`;
  const latest = new Map(rows.map((row) => [row.designId, row]));
  const chosen = wanted.map(({ designId, quantity, choice = "" }) => {
    const { id: designRevisionId, name, snapshot } = found(latest.get(designId));
    const drive = {
      id: crypto.randomUUID(),
      designRevisionId,
      position: 0,
      name,
      quantity,
      choice,
    };
    return { drive, snapshot: readSnapshot(snapshot) };
  });
  const parts = chosen.flatMap(({ snapshot }) => snapshot.drive.parts);
  const book = await loadPriceBook(
    accountId,
    parts.map(({ code }) => ({ part: code })),
    tx,
  );
  await tx.quoteRequest.updateMany({
    where: { designId: { in: ids }, closedAt: null },
    data: { closedAt: now },
  });
  const content = {
    drives: chosen.map(({ drive }) => drive),
    lines: chosen.flatMap(({ drive: { id, quantity }, snapshot: { drive } }) =>
      partLines(partsToSell(drive), { driveId: id, quantity, locale, brand: drive.brand }, book),
    ),
  };
  const snapshots = new Map(chosen.map(({ drive, snapshot }) => [drive.id, snapshot]));
  await followArticles(content, snapshots, { accountId, locale }, book, tx);
  return content;
}

export function addDrives(wanted: WantedDrive[]): Change {
  return async (draft, tx, now) => {
    const { drives, lines } = await quoteDesigns(tx, draft.quote, wanted, now);
    draft.drives.push(...drives);
    append(draft, lines);
  };
}

/** One spare set of belts for each drive ordered: V-belts are changed as a set. */
export function addSpareBelts(id: string, choice?: string): Change {
  return async (draft, tx) => {
    const [drive] = await loadDesigns(
      tx,
      draft.drives.filter((one) => one.id === id),
    );
    if (!drive) return;
    const belt = beltOf(drive.snapshot);
    const own = beltLine(
      draft.lines.filter(({ driveId }) => driveId === id),
      drive.snapshot,
    );
    const book = await loadPriceBook(draft.quote.accountId, [own ?? { part: belt.code }], tx);
    const quantity = belt.quantity * drive.quantity;
    const description = describeSpare(drive.snapshot, draft.quote.locale);
    draft.lines.push(
      newLine(
        {
          kind: "spare",
          code: own?.code ?? belt.code,
          part: belt.code,
          description,
          quantity,
          choice,
          driveId: id,
        },
        own
          ? book.offer(own, quantity)
          : book.offerPart(belt, quantity, drive.snapshot.drive.brand),
      ),
    );
  };
}

/** Takes the design's latest revision. A part that both revisions use keeps its article and price. */
export function updateDrive(id: string): Change {
  return async (draft, tx, now) => {
    const [old] = await loadDesigns(
      tx,
      draft.drives.filter((one) => one.id === id),
    );
    if (!old) return;
    const latest = await quoteDesigns(tx, draft.quote, [old], now);
    const { designRevisionId, asSold } = found(latest.drives[0]);
    const before = draft.lines.filter(({ driveId }) => driveId === id);
    draft.drives = draft.drives.map((one) =>
      one.id === id ? { ...one, designRevisionId, asSold } : one,
    );
    const place = draft.lines.findIndex(({ driveId }) => driveId === id);
    const parts = latest.lines.map((line) => {
      const same = before.find(({ kind, part }) => kind === "part" && part === line.part);
      const { id: lineId, quantity, description } = line;
      return { ...(same ?? line), id: lineId, quantity, description, driveId: id };
    });
    draft.lines = draft.lines.filter(({ driveId }) => driveId !== id).toSpliced(place, 0, ...parts);
    if (before.some(({ kind }) => kind === "spare")) {
      const codes = new Set(parts.map(({ part }) => part));
      const fitting = before.filter(({ kind, part }) => kind === "spare" && codes.has(part));
      if (fitting.length === 0) return addSpareBelts(id, before.at(-1)?.choice)(draft, tx, now);
      // The same belt may now come in a set of another size: keep the number of sets.
      const [was, is] = (await loadDesigns(tx, [old, found(latest.drives[0])])).map(
        ({ snapshot }) => beltOf(snapshot).quantity,
      ) as [number, number];
      for (const line of fitting) {
        const quantity = was === is ? line.quantity : Math.ceil(line.quantity / was) * is;
        draft.lines.push({ ...line, quantity });
      }
    }
  };
}
