import type { Transaction } from "@/lib/platform/database/client";
import { readSnapshot, type DesignSnapshot } from "@/lib/desk/designs/snapshot";
import { found, UserError } from "@/lib/formats/errors";
import { loadPriceBook } from "@/lib/desk/catalogue/price-book";
import type { Change } from "./change-draft";
import type { Content, Drive } from "./draft";
import { driveParts, spareBelt } from "./drive-parts";
import { quoteLimits } from "./limits";
import { newLine } from "./lines";
import type { Quote } from "@/lib/platform/database/generated/client";

export interface WantedDrive {
  designId: string;
  quantity: number;
}

export interface DriveDesign {
  designId: string;
  designRevision: number;
  snapshot: DesignSnapshot;
}

/** The design revision that each drive was quoted from, in the same order. */
export async function loadDesigns<D extends Drive>(
  tx: Transaction,
  drives: D[],
): Promise<(D & DriveDesign)[]> {
  const revisions = await tx.designRevision.findMany({
    where: { id: { in: drives.map((drive) => drive.designRevisionId) } },
  });
  const byId = new Map(revisions.map((revision) => [revision.id, revision]));
  return drives.map((drive) => {
    const { designId, number, snapshot } = found(byId.get(drive.designRevisionId));
    return { ...drive, designId, designRevision: number, snapshot: readSnapshot(snapshot) };
  });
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
  const chosen = wanted.map(({ designId, quantity }) => {
    const { id: designRevisionId, name, snapshot } = found(latest.get(designId));
    const drive = { id: crypto.randomUUID(), designRevisionId, position: 0, name, quantity };
    return { drive, parts: driveParts(readSnapshot(snapshot), locale) };
  });
  const codes = chosen.flatMap(({ parts }) => parts.map(({ code }) => code));
  const book = await loadPriceBook(accountId, codes, tx);
  await tx.quoteRequest.updateMany({
    where: { designId: { in: ids }, closedAt: null },
    data: { closedAt: now },
  });
  return {
    drives: chosen.map(({ drive }) => drive),
    lines: chosen.flatMap(({ drive, parts }) =>
      parts.map((part) =>
        newLine(
          { ...part, kind: "part", driveId: drive.id, quantity: part.quantity * drive.quantity },
          book,
        ),
      ),
    ),
  };
}

export function addDrives(wanted: WantedDrive[]): Change {
  return async (draft, tx, now) => {
    const { drives, lines } = await quoteDesigns(tx, draft.quote, wanted, now);
    draft.drives.push(...drives);
    draft.lines.push(...lines);
  };
}

export function removeDrive(id: string): Change {
  return (draft) => {
    draft.lines = draft.lines.filter(({ driveId }) => driveId !== id);
  };
}

/** One spare set of belts for each drive ordered: V-belts are changed as a set. */
export function addSpareBelts(id: string): Change {
  return async (draft, tx) => {
    const [drive] = await loadDesigns(
      tx,
      draft.drives.filter((one) => one.id === id),
    );
    if (!drive) return;
    const belt = spareBelt(drive.snapshot, draft.quote.locale);
    const book = await loadPriceBook(draft.quote.accountId, [belt.code], tx);
    const quantity = belt.quantity * drive.quantity;
    draft.lines.push(newLine({ ...belt, kind: "spare", driveId: id, quantity }, book));
  };
}

/** Takes the design's latest revision. A part that both revisions use keeps its price and discount. */
export function updateDrive(id: string): Change {
  return async (draft, tx, now) => {
    const [old] = await loadDesigns(
      tx,
      draft.drives.filter((one) => one.id === id),
    );
    if (!old) return;
    const latest = await quoteDesigns(tx, draft.quote, [old], now);
    const { designRevisionId } = found(latest.drives[0]);
    const before = draft.lines.filter(({ driveId }) => driveId === id);
    draft.drives = draft.drives.map((one) => (one.id === id ? { ...one, designRevisionId } : one));
    draft.lines = draft.lines.filter(({ driveId }) => driveId !== id);
    for (const line of latest.lines) {
      const same = before.find(({ kind, code }) => kind === "part" && code === line.code);
      const { id: lineId, quantity, description } = line;
      draft.lines.push({ ...(same ?? line), id: lineId, quantity, description, driveId: id });
    }
    if (before.some(({ kind }) => kind === "spare")) {
      const codes = new Set(latest.lines.map(({ code }) => code));
      const fitting = before.filter(({ kind, code }) => kind === "spare" && codes.has(code));
      if (fitting.length === 0) return addSpareBelts(id)(draft, tx, now);
      // The same belt may now come in a set of another size: keep the number of sets.
      const [was, is] = (await loadDesigns(tx, [old, found(latest.drives[0])])).map(
        ({ snapshot }) => spareBelt(snapshot, draft.quote.locale).quantity,
      ) as [number, number];
      for (const line of fitting) {
        const quantity = was === is ? line.quantity : Math.ceil(line.quantity / was) * is;
        draft.lines.push({ ...line, quantity });
      }
    }
  };
}
