import { belongsTo, type Staff } from "@/lib/platform/auth/actor";
import { NotFoundError, UserError } from "@/lib/formats/errors";
import type { Outcome } from "@/lib/platform/forms/state";
import { approveQuote, askApproval, refuseApproval } from "@/lib/desk/quotes/lifecycle/approval";
import { asId, href } from "@/lib/formats/url";
import { db } from "@/lib/platform/database/client";
import { changeDraft, type Seen } from "@/lib/desk/quotes/editing/change-draft";
import { copyQuote } from "@/lib/desk/quotes/lifecycle/copy-quote";
import { deleteDraft } from "@/lib/desk/quotes/lifecycle/delete-draft";
import { panes, type DraftForm, type Pane } from "./draft-form";
import { additions, buttonChanges, customerChanges, typedChanges } from "./form-changes";
import { commentOnQuote } from "@/lib/desk/quotes/base/history";
import { linesPerPage } from "@/lib/desk/quotes/base/limits";
import { sendQuote } from "@/lib/desk/quotes/lifecycle/send-quote";

function editor(id: string, page: number, pane?: Pane): string {
  return href(`/quotes/${id}`, { page: page > 1 ? page : undefined, pane });
}

/** Turns the page when what was moved has left it. */
async function followMove({ id, intent, target, page, pane }: DraftForm): Promise<Outcome> {
  const [line] = await db.$queryRaw<{ position: number }[]>`
    SELECT position FROM "QuoteLine"
    WHERE "quoteId" = ${id}::uuid AND coalesce("driveId", id)::text = ${target} ORDER BY 1 LIMIT 1`;
  const now = line ? Math.floor(line.position / linesPerPage) + 1 : page;
  return now === page ? {} : { redirect: `${editor(id, now, pane)}#${intent}-${target}` };
}

async function nextStep(actor: Staff, seen: Seen, form: DraftForm): Promise<Outcome> {
  const { id, intent, comment } = form;
  if (intent === "ask") {
    await askApproval(actor, seen, comment);
    return { notice: { key: "quotes.approval.asked" } };
  }
  if (intent === "approve" && actor.role === "manager") {
    await approveQuote(actor, seen, comment);
    return { notice: { key: "quotes.approval.given" } };
  }
  if (intent === "refuse" && actor.role === "manager") {
    await refuseApproval(actor, seen, comment);
    return { notice: { key: "quotes.approval.refusedNow" } };
  }
  if (comment) await commentOnQuote(actor, id, comment);
  switch (intent) {
    case "send":
      await sendQuote(actor, { ...seen, amounts: form.amounts });
      return { redirect: `/quotes/${id}` };
    case "open":
      return { redirect: `/quotes/${id}/${form.target === "bom" ? "bom" : "print"}` };
    case "page":
      return { redirect: editor(id, Number(form.target) || 1, form.pane) };
    case "show":
      return {
        redirect: editor(
          id,
          form.page,
          panes.find((pane) => pane === form.target),
        ),
      };
    case "articles":
      return { redirect: `${editor(id, form.page, "articles")}#articles-${asId(form.target)}` };
    case "up":
    case "down":
      return followMove(form);
    case "copy":
      return { redirect: `/quotes/${await copyQuote(actor, id)}` };
    case "delete": {
      const previous = await deleteDraft(actor, seen);
      return { redirect: previous ? `/quotes/${previous}` : "/quotes" };
    }
    default:
      return form.account ? { redirect: editor(id, form.page) } : {};
  }
}

/** Every button of the editor first saves what was typed, then does its own job. */
export async function submitDraft(actor: Staff, form: DraftForm): Promise<Outcome> {
  const { id, intent } = form;
  if (["approve", "refuse"].includes(intent) && !belongsTo(actor, "manager")) {
    throw new NotFoundError();
  }
  if (intent === "refuse" && !form.comment) {
    throw new UserError("quotes.approval.reasonNeeded", {}, "comment");
  }
  const added = [...additions(form), ...(await customerChanges(actor, form))];
  const changes = [...typedChanges(form), ...added, ...buttonChanges(actor, form)];
  let version = intent === "overwrite" ? undefined : form.version;
  if (changes.length > 0) version = await changeDraft(actor, { id, version }, changes);
  try {
    // Nobody sends a line whose price they have not seen.
    const unseen = intent === "send" && added.length > 0;
    const outcome = await nextStep(
      actor,
      { id, version },
      unseen ? { ...form, intent: "save" } : form,
    );
    return unseen ? { refusal: { key: "quotes.error.addedUnseen" } } : outcome;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    // The edit is saved, so the form must show the draft as it now is.
    return {
      refusal: error.field
        ? { key: "quotes.error.changed" }
        : { key: error.key, values: error.values },
    };
  }
}
