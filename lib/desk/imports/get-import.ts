import type { Manager } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import type { Import, ImportKind } from "@/lib/platform/database/generated/client";
import { found } from "@/lib/formats/errors";
import { readChoices, readReport, type ImportView, type Report } from "./records";

/** A running step reports progress every second or so; one this quiet has lost its server. */
const STALLED_MS = 60_000;
const RECENT_IMPORTS = 8;

function toView(record: Omit<Import, "bytes">): ImportView {
  const choices = readChoices(record.choices);
  const running = record.status === "reading" || record.status === "applying";
  if (running && Date.now() - record.updatedAt.getTime() > STALLED_MS) {
    const report: Report = { version: 1, failure: { key: "files.import.interrupted" } };
    return { ...record, choices, status: "failed", report };
  }
  return { ...record, choices, report: readReport(record.report) };
}

export async function getImport(_actor: Manager, id: string): Promise<ImportView> {
  return toView(found(await db.import.findUnique({ where: { id }, omit: { bytes: true } })));
}

export async function recentImports(
  _actor: Manager,
  kind: ImportKind,
  accountId: string | null,
): Promise<ImportView[]> {
  const records = await db.import.findMany({
    where: { kind, accountId },
    omit: { bytes: true },
    orderBy: { createdAt: "desc" },
    take: RECENT_IMPORTS,
  });
  return records.map(toView);
}
