import { commentOnQuote } from "@/lib/desk/quotes/base/history";
import { linesPerPage } from "@/lib/desk/quotes/base/limits";
import { changeDraft, type Seen } from "@/lib/desk/quotes/editing/change-draft";
import { approveQuote, askApproval, refuseApproval } from "@/lib/desk/quotes/lifecycle/approval";
import { copyQuote } from "@/lib/desk/quotes/lifecycle/copy-quote";
import { deleteDraft } from "@/lib/desk/quotes/lifecycle/delete-draft";
import { canMail } from "@/lib/desk/mail/queue-mail";
import { checkReady, sendQuote } from "@/lib/desk/quotes/lifecycle/send-quote";
import type { Draft } from "@/lib/desk/quotes/lines/draft";
import { blockOf } from "@/lib/desk/quotes/lines/lines";
import { NotFoundError, UserError } from "@/lib/formats/errors";
import type { Words } from "@/lib/formats/i18n/words";
import { given } from "@/lib/formats/paper/paper";
import { asId } from "@/lib/formats/url";
import { belongsTo, type Staff } from "@/lib/platform/auth/actor";
import type { Outcome } from "@/lib/platform/forms/state";
import { refuseClashes } from "./clashes";
import type { DraftForm } from "./draft-form";
import { additions, buttonChange, typedChanges } from "./form-changes";

/** What the editor shows next. */
export interface Place {
  page: number;
  /** The line or drive whose menu is open. */
  menu?: string | undefined;
  /** The first line that has just been added. */
  added?: string | undefined;
}

export type DraftOutcome = Outcome & { place: Place };

/** The page follows what was added or moved. */
function placeAfter({ intent, target, menu, page }: DraftForm, draft: Draft | undefined): Place {
  if (intent === "page") return { page: Number.parseInt(target, 10) || 1 };
  if (intent === "menu") return { page, menu: menu === target ? undefined : asId(target) };
  const known = new Set(draft?.stored.lines.map(({ id }) => id));
  const line = draft?.lines.find((one) =>
    intent === "move" ? blockOf(one) === target : !known.has(one.id),
  );
  return {
    page: line ? Math.floor(line.position / linesPerPage) + 1 : page,
    ...(intent === "move" ? { menu } : { added: line?.id }),
  };
}

async function nextStep(actor: Staff, seen: Seen, form: DraftForm): Promise<Outcome> {
  const { id, intent, comment } = form;
  if (intent === "ask") {
    await askApproval(actor, seen, comment);
    return {};
  }
  if (intent === "approve" && actor.role === "manager") {
    await approveQuote(actor, seen, comment);
    return {};
  }
  if (intent === "refuse" && actor.role === "manager") {
    await refuseApproval(actor, seen, comment);
    return {};
  }
  if (comment) await commentOnQuote(actor, id, comment);
  switch (intent) {
    case "send":
      // With a mail server, the message is shown first.
      await (canMail() ? checkReady : sendQuote)(actor, { ...seen, amounts: form.amounts });
      return { redirect: canMail() ? `/quotes/${id}/send` : `/quotes/${id}` };
    case "open":
      return { redirect: `/quotes/${id}/${form.target === "bom" ? "bom" : "print"}` };
    case "copy":
      return { redirect: `/quotes/${await copyQuote(actor, id)}` };
    case "delete": {
      const previous = await deleteDraft(actor, seen);
      return { redirect: previous ? `/quotes/${previous}` : "/quotes" };
    }
    default:
      return {};
  }
}

/** The edit is saved whatever comes of the step, so a refusal is an outcome and no error. */
async function tryNextStep(actor: Staff, seen: Seen, form: DraftForm): Promise<Outcome> {
  try {
    return await nextStep(actor, seen, form);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    // The page lists the obstacles, and nothing is said twice.
    const listed =
      error.key.startsWith("quotes.obstacle.") && error.key !== "quotes.obstacle.empty";
    return {
      refusal: listed ? { key: "editor.notSent" } : { key: error.key, values: error.values },
    };
  }
}

/** Whether the form edits a line or a drive that someone has removed since it was shown. */
function editsRemoved({ edited }: DraftForm, { stored }: Draft): boolean {
  const ids = new Set([...stored.lines, ...stored.drives].map(({ id }) => id));
  return edited.some(({ name }) => name.includes(".") && !ids.has(name.split(".")[1]!));
}

/** Every button of the editor first saves what was typed, then does its own job. */
export async function submitDraft(
  actor: Staff,
  form: DraftForm,
  { f, locale }: Pick<Words, "f" | "locale">,
): Promise<DraftOutcome> {
  const { id, intent } = form;
  if (["approve", "refuse"].includes(intent) && !belongsTo(actor, "manager"))
    throw new NotFoundError();
  if (intent === "refuse" && !form.comment)
    throw new UserError("quotes.approval.reasonNeeded", {}, "comment");
  const added = await additions(actor, form, locale);
  const changes = given([...typedChanges(actor, form), ...added, buttonChange(actor, form)]);
  const checks = intent === "overwrite" || form.edited.length === 0 ? [] : [refuseClashes(form, f)];
  const draft =
    changes.length > 0 ? await changeDraft(actor, { id }, [...checks, ...changes]) : undefined;
  const place = placeAfter(form, draft);
  if (draft && editsRemoved(form, draft)) return { place, refusal: { key: "editor.lineGone" } };
  // Nobody sends a line whose price they have not seen.
  if (intent === "send" && added.length > 0)
    return { place, refusal: { key: "quotes.error.addedUnseen" } };
  return {
    place,
    ...(await tryNextStep(actor, { id, version: form.version + (draft ? 1 : 0) }, form)),
  };
}
