import { requestQuote } from "@/lib/desk/designs/quote-requests";
import { saveDesign, type NewDesign } from "@/lib/desk/designs/save-design";
import { createQuote } from "@/lib/desk/quotes/lifecycle/create-quote";
import { UserError } from "@/lib/formats/errors";
import { accountScope, type Actor } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { findTwin } from "./find-twin";

export const twinChoices = ["open", "again"] as const;

interface Keeping {
  /** Of drives to quote: on a new draft for staff, in a request for a customer. */
  quantity?: number;
  /** What to do if this has been done already. Absent: ask. */
  twin?: (typeof twinChoices)[number];
  /** The machine that it is for. Ignored unless it is that account's. */
  machineId?: string | undefined;
}

/** Saves a design, and quotes it if asked to, or does neither. Returns the path of what to show next. */
export function keepDesign(
  actor: Actor,
  design: NewDesign,
  { quantity, twin: choice, machineId }: Keeping,
): Promise<string> {
  const { accountId = design.accountId } = accountScope(actor);
  return db.$transaction(async (tx) => {
    const twin = choice === "again" ? undefined : await findTwin(tx, { ...design, accountId });
    const draft = quantity && actor.role !== "customer" ? twin?.draft : null;
    if (twin && (!quantity || draft || (actor.role === "customer" && twin.requested))) {
      if (choice === "open") return draft ? `/quotes/${draft.id}` : `/designs/${twin.designId}`;
      throw draft
        ? new UserError("sizing.twin.draft", { title: draft.title }, "twin")
        : new UserError("sizing.twin.design", { name: design.name }, "twin");
    }
    const designId = twin?.designId ?? (await saveDesign(actor, design, tx));
    if (machineId && (await tx.machine.count({ where: { id: machineId, accountId } }))) {
      await tx.design.update({ where: { id: designId }, data: { machineId } });
    }
    if (!quantity) return `/designs/${designId}`;
    if (actor.role === "customer") {
      await requestQuote(actor, { designId, quantity, message: "" }, tx);
      return `/designs/${designId}`;
    }
    const drives = [{ designId, quantity }];
    return `/quotes/${await createQuote(actor, { accountId, title: design.name, drives }, tx)}`;
  });
}
