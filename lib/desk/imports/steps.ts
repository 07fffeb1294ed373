import type { Manager } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import type { ImportKind } from "@/lib/platform/database/generated/enums";
import { found, UserError } from "@/lib/formats/errors";
import { cleanText } from "@/lib/formats/files/grid";
import type { ReadOptions } from "@/lib/formats/files/read-table";
import { getImport } from "./get-import";
import type { Choices, ImportView } from "./records";

// Each function here asks for a step and returns at once; `runImport` then does it.

const UNAPPLIED_KEPT_MS = 7 * 86_400_000;

export async function uploadImport(
  actor: Manager,
  { kind, accountId, file }: { kind: ImportKind; accountId?: string; file: File },
): Promise<string> {
  const owner =
    kind === "netPrices"
      ? found(await db.account.findUnique({ where: { id: found(accountId) } }))
      : null;
  await db.import.deleteMany({
    where: {
      status: { not: "applied" },
      updatedAt: { lt: new Date(Date.now() - UNAPPLIED_KEPT_MS) },
    },
  });
  const { id } = await db.import.create({
    data: {
      kind,
      accountId: owner?.id,
      fileName: cleanText(file.name.slice(0, 200)),
      bytes: new Uint8Array(await file.arrayBuffer()),
      authorName: actor.name,
      choices: { version: 1, locale: actor.locale, read: {} } satisfies Choices,
    },
    select: { id: true },
  });
  return id;
}

async function advance(
  { id }: ImportView,
  step: number,
  status: "reading" | "applying",
  choices: Choices,
): Promise<void> {
  const { count } = await db.import.updateMany({
    where: { id, step, status: status === "applying" ? "previewed" : { not: "applied" } },
    data: { status, step: step + 1, progressPct: 0, choices: choices as object },
  });
  if (count === 0) throw new UserError("files.import.outdated");
}

/** Previews the file again, with other reading options or, without any, with the same. */
export async function rereadImport(
  actor: Manager,
  id: string,
  step: number,
  options?: ReadOptions,
): Promise<void> {
  const current = await getImport(actor, id);
  const { locale, list, read: before } = current.choices;
  let read = options ?? before;
  if (options && options.sheet !== current.report.layout?.source.sheet) {
    // The columns chosen were another sheet's.
    read = { ...options, columns: undefined };
  }
  const chosen = Object.entries(read.columns ?? {}).filter(([, column]) => column);
  const twice = chosen.find(
    ([, column], index) => chosen.findIndex(([, other]) => other === column) < index,
  );
  if (twice) throw new UserError("files.import.columnTwice", {}, `column.${twice[0]}`);
  await advance(current, step, "reading", { version: 1, locale, list, read });
}

/** Previews the file again as an edition of the price list of this name, which may be a new one. */
export async function chooseImportList(
  actor: Manager,
  id: string,
  step: number,
  list: string,
): Promise<void> {
  const current = await getImport(actor, id);
  const { locale, read } = current.choices;
  await advance(current, step, "reading", { version: 1, locale, list, read });
}

/** `step` names the preview that the manager saw: a newer one is never applied unseen. */
export async function applyImport(
  actor: Manager,
  id: string,
  step: number,
  options: { skipFaulty: boolean; removeAbsent: boolean },
): Promise<void> {
  const current = await getImport(actor, id);
  const counts = current.report.effect?.counts;
  if (!counts) throw new UserError("files.import.outdated");
  if (counts.faulty > 0 && !options.skipFaulty)
    throw new UserError("files.import.confirmSkip", {}, "skipFaulty");
  // A faulty row's price would count as absent, and a file of titles alone would empty the list.
  const removable = counts.faulty === 0 && counts.created + counts.changed + counts.unchanged > 0;
  if (options.removeAbsent && !removable) throw new UserError("files.import.cannotRemove");
  await advance(current, step, "applying", { ...current.choices, ...options });
}

export async function discardImport(actor: Manager, id: string): Promise<ImportView> {
  const current = await getImport(actor, id);
  const { count } = await db.import.deleteMany({ where: { id, status: { not: "applied" } } });
  if (count === 0) throw new UserError("files.import.outdated");
  return current;
}
