import { belongsTo, type Staff } from "@/lib/platform/auth/actor";
import { NotFoundError, UserError } from "@/lib/formats/errors";
import type { Outcome } from "@/lib/platform/forms/state";
import { approveQuote, askApproval, refuseApproval } from "./approval";
import { changeDraft, type Change, type Seen } from "./change-draft";
import { copyQuote } from "./copy-quote";
import { deleteDraft } from "./delete-draft";
import type { DraftForm, Intent } from "./draft-form";
import { addDrives, addSpareBelts, removeDrive, updateDrive } from "./drives";
import { editDetails } from "./edit-details";
import {
  addCarriage,
  addLine,
  discountAll,
  editDrives,
  editLines,
  removeLine,
  updatePrices,
} from "./edit-lines";
import { commentOnQuote } from "./history";
import { sendQuote } from "./send-quote";
import { swapArticle } from "./swap-article";

function typedChanges(form: DraftForm): Change[] {
  const { id, version, intent, target, comment, allDiscountPct, line, drive, add, ...details } =
    form;
  const any = (fields: object): boolean => Object.keys(fields).length > 0;
  return [
    allDiscountPct !== null && discountAll(allDiscountPct),
    any(drive) && editDrives(drive),
    any(line) && editLines(line),
    any(details) && editDetails(details),
  ].filter((change) => change !== false);
}

function additions({ intent, add }: DraftForm): Change[] {
  const { designId, driveQuantity, ...line } = add;
  const changes = designId ? [addDrives([{ designId, quantity: driveQuantity }])] : [];
  const described = Boolean(line.code || line.description);
  // A price typed alone is the carriage's, when that is the button pressed.
  if (intent === "carriage") changes.push(addCarriage(described ? null : line.unitPrice));
  if (described || (line.unitPrice !== null && intent !== "carriage")) changes.push(addLine(line));
  if (intent === "add" && changes.length === 0) {
    throw new UserError("quotes.error.nothingToAdd", {}, "add.code");
  }
  return changes;
}

function buttonChange(actor: Staff, { intent, target }: DraftForm): Change | undefined {
  const [lineId = "", articleId] = target.split("_");
  const changes: Partial<Record<Intent, Change>> = {
    reprice: updatePrices(actor),
    removeLine: removeLine(target),
    removeDrive: removeDrive(target),
    spare: addSpareBelts(target),
    swap: swapArticle(lineId, Number(articleId)),
    updateDrive: updateDrive(target),
  };
  return changes[intent];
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
      await sendQuote(actor, seen);
      return { redirect: `/quotes/${id}` };
    case "open":
      return { redirect: `/quotes/${id}/${form.target === "bom" ? "bom" : "print"}` };
    case "page":
      return { redirect: `/quotes/${id}?page=${Number(form.target) || 1}` };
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

/** Every button of the editor first saves what was typed, then does its own job. */
export async function submitDraft(actor: Staff, form: DraftForm): Promise<Outcome> {
  const { id, intent } = form;
  if (["approve", "refuse"].includes(intent) && !belongsTo(actor, "manager")) {
    throw new NotFoundError();
  }
  if (intent === "refuse" && !form.comment) {
    throw new UserError("quotes.approval.reasonNeeded", {}, "comment");
  }
  const added = additions(form);
  const changes = [...typedChanges(form), ...added, buttonChange(actor, form) ?? []].flat();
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
