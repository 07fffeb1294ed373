import { db, type Transaction } from "@/lib/platform/database/client";
import type { Import, Prisma } from "@/lib/platform/database/generated/client";
import { UserError } from "@/lib/formats/errors";
import { log } from "@/lib/platform/log";
import { longJob } from "@/lib/platform/long-jobs";
import { effectOf, examine } from "./examine";
import { planAndKeep, takePlan, type Planned } from "./kept-plan";
import { readChoices, type Report } from "./records";

type Update = (data: Prisma.ImportUpdateManyMutationInput) => Promise<unknown>;

/** Text cut to length can end in half a character, which PostgreSQL's JSON refuses. */
function stored(report: Omit<Report, "version">): Prisma.InputJsonObject {
  const whole = (_: string, value: unknown): unknown =>
    typeof value === "string" ? value.toWellFormed() : value;
  return JSON.parse(JSON.stringify({ ...report, version: 1 }, whole)) as Prisma.InputJsonObject;
}

async function preview(record: Import, update: Update): Promise<void> {
  await update({ progressPct: 10 });
  const { layout, makePlan } = await examine(record);
  await update({ progressPct: 50 });
  const effect = makePlan && effectOf(await planAndKeep(record, layout, makePlan));
  await update({ status: "previewed", report: stored({ layout, effect }) });
}

async function planAgain(record: Import, tx: Transaction): Promise<Planned> {
  const { layout, makePlan } = await examine(record);
  // A file that an earlier release previewed may now raise a question.
  if (!makePlan) throw new UserError("files.import.outdated");
  return { layout, plan: await makePlan(tx) };
}

/** The rows and the mark "applied" commit together, so a crash leaves both or neither. */
async function apply(record: Import, update: Update): Promise<void> {
  const { skipFaulty, removeAbsent } = readChoices(record.choices);
  await update({ progressPct: 10 });
  await db.$transaction(async (tx) => {
    // One import at a time, so that each plans against what the last one left.
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('import'))`;
    const { layout, plan } = (await takePlan(record, tx)) ?? (await planAgain(record, tx));
    if (plan.problems.length > 0 && (!skipFaulty || removeAbsent))
      throw new UserError("files.import.outdated");
    await plan.write(
      tx,
      async (share) => void (await update({ progressPct: Math.round(20 + 80 * share) })),
    );
    if (removeAbsent) await plan.removeAbsent?.(tx);
    const { count } = await tx.import.updateMany({
      where: { id: record.id, step: record.step, status: "applying" },
      data: {
        status: "applied",
        bytes: new Uint8Array(),
        report: stored({ layout, effect: effectOf(plan) }),
      },
    });
    if (count === 0) throw new UserError("files.import.outdated");
  });
}

async function runStep(id: string): Promise<void> {
  try {
    const record = await db.import.findUnique({
      where: { id, status: { in: ["reading", "applying"] } },
    });
    if (!record) return;
    const { step, status } = record;
    const update: Update = (data) => db.import.updateMany({ where: { id, step, status }, data });
    try {
      await (status === "reading" ? preview : apply)(record, update);
    } catch (error) {
      const refused = error instanceof UserError;
      if (!refused) log.error({ err: error, importId: id }, "import failed");
      const failure: Report["failure"] = refused
        ? { key: error.key, values: error.values }
        : { key: "files.import.interrupted" };
      await update({ status: "failed", report: stored({ failure }) });
    }
  } catch (error) {
    // The database is away. The page says so once the import has stood still for a while.
    log.error({ err: error, importId: id }, "import stopped");
  }
}

/** Does the step that an import is waiting for. It never throws: a failure is stored for the page. */
export const runImport = longJob("runImport", runStep);
