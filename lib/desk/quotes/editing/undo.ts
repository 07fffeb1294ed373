import { quoteLimits } from "@/lib/desk/quotes/base/limits";
import type { Content, Drive } from "@/lib/desk/quotes/lines/content";
import type { Change, Draft } from "@/lib/desk/quotes/lines/draft";
import { blockOf, lineName, type Line } from "@/lib/desk/quotes/lines/lines";
import { UserError } from "@/lib/formats/errors";
import type { Staff } from "@/lib/platform/auth/actor";
import { readStored } from "@/lib/platform/database/stored";
import { followChanges } from "./change-draft";

export type UndoKind = "removed" | "moved" | "swapped" | "discounted";

/** A row that a step touched. One that it added has no `before`, and one that it removed no `after`. */
interface Touched<Row> {
  id: string;
  /** Where it stood. */
  index: number;
  before?: Row;
  after?: Row;
}

interface Stored {
  version: 1;
  lines: Touched<Line>[];
  drives: Touched<Drive>[];
}

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

function touched<Row extends { id: string }>(
  before: Row[],
  after: Row[],
  moved: (row: Row) => boolean,
): Touched<Row>[] {
  const [was, is] = [before, after].map((rows) => new Map(rows.map((row) => [row.id, row])));
  const added = after
    .filter(({ id }) => !was!.has(id))
    .map((row) => ({ id: row.id, index: 0, after: row }));
  const changed = before
    .map((row, index) => ({ id: row.id, index, before: row, after: is!.get(row.id) }))
    .filter((one) => moved(one.before) || !same(one.before, one.after));
  return [...added, ...changed];
}

/** Takes back what the step changed, field by field. What has been edited since stays. */
function reverted<Row extends { id: string }>(
  rows: Row[],
  steps: Touched<Row>[],
  reorder: boolean,
): Row[] {
  const now = new Map(rows.map((row) => [row.id, row]));
  const leaving = new Set(steps.filter(({ before }) => reorder || !before).map(({ id }) => id));
  const result = rows.filter(({ id }) => !leaving.has(id));
  for (const { id, index, before, after } of steps) {
    const row = now.get(id);
    if (!before || (after && !row)) continue;
    if (row && after) {
      for (const key of Object.keys({ ...before, ...after }) as (keyof Row)[]) {
        // A drive's calculation cannot have been edited, and JSON does not keep the order of its keys.
        if (key === "asSold" || row[key] === after[key]) row[key] = before[key];
      }
    }
    if (reorder || !row) result.splice(index, 0, row ?? before);
  }
  return result;
}

function nameOf({ drives, lines }: Content, target: string): string {
  const line = lines.find(({ id }) => id === target);
  return line ? lineName(line) : (drives.find(({ id }) => id === target)?.name ?? "");
}

/** A change that its author can take back. `target` is the line or drive that it is about. */
export function undoable(actor: Staff, kind: UndoKind, target: string, change: Change): Change {
  return async (draft, tx, now) => {
    const before = structuredClone({ drives: draft.drives, lines: draft.lines });
    await change(draft, tx, now);
    await followChanges(draft, tx);
    const ids = (content: Content): string[] => content.lines.map(({ id }) => id);
    const hasMoved = kind === "moved" && !same(ids(before), ids(draft));
    const lines = touched(
      before.lines,
      draft.lines,
      (line) => hasMoved && blockOf(line) === target,
    );
    if (lines.length === 0) return;
    const kept = draft.drives.filter(({ id }) => draft.lines.some(({ driveId }) => driveId === id));
    const content: Stored = {
      version: 1,
      lines,
      drives: touched(before.drives, kept, () => false),
    };
    const own = { quoteId: draft.quote.id, userId: actor.id };
    await tx.undoStep.create({
      data: { ...own, kind, name: nameOf(before, target), content: content as object },
    });
    const old = await tx.undoStep.findMany({
      where: own,
      select: { id: true },
      orderBy: { id: "desc" },
      skip: quoteLimits.undoSteps,
    });
    if (old[0]) await tx.undoStep.deleteMany({ where: { ...own, id: { lte: old[0].id } } });
  };
}

/** A part whose drive someone has removed since has nowhere to go back to. */
function dropOrphans(draft: Draft): void {
  const drives = new Set<string | null>([null, ...draft.drives.map(({ id }) => id)]);
  draft.lines = draft.lines.filter(({ driveId }) => drives.has(driveId));
}

/** Takes back the actor's own last step, and never a colleague's. */
export function undo(actor: Staff): Change {
  return async (draft, tx) => {
    const where = { quoteId: draft.quote.id, userId: actor.id };
    const step = await tx.undoStep.findFirst({ where, orderBy: { id: "desc" } });
    if (!step) throw new UserError("editor.undo.nothing");
    await tx.undoStep.delete({ where: { id: step.id } });
    const { lines, drives } = readStored<Stored>("undo step", step.content, [1]);
    draft.drives = reverted(draft.drives, drives, false);
    draft.lines = reverted(draft.lines, lines, step.kind === "moved");
    dropOrphans(draft);
  };
}
