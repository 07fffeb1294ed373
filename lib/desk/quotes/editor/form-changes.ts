import { chooseAccount } from "@/lib/desk/accounts/choose-account";
import { UserError } from "@/lib/formats/errors";
import type { Staff } from "@/lib/platform/auth/actor";
import { addClosing, addLine, addWording } from "@/lib/desk/quotes/editing/add-lines";
import { changeCustomer } from "@/lib/desk/quotes/lifecycle/change-customer";
import type { Change } from "@/lib/desk/quotes/lines/draft";
import type { DraftForm, Intent } from "./draft-form";
import {
  addDrives,
  addSpareBelts,
  removeDrive,
  updateDrive,
} from "@/lib/desk/quotes/drives/drives";
import { editDetails } from "@/lib/desk/quotes/editing/edit-details";
import {
  discountAll,
  editDrives,
  editLines,
  move,
  removeLine,
  updatePrices,
} from "@/lib/desk/quotes/editing/edit-lines";
import { pasteRequest } from "@/lib/desk/quotes/requests/paste";
import { keepRequest, matchRequest } from "@/lib/desk/quotes/requests/settle";
import { swapArticle } from "@/lib/desk/quotes/drives/swap-article";

export function typedChanges(form: DraftForm): Change[] {
  const { id, version, intent, target, comment, amounts, page, pane, ...fields } = form;
  const { allDiscountPct, line, drive, add, paste, account, accountPrices, ...details } = fields;
  const any = (fields: object): boolean => Object.keys(fields).length > 0;
  return [
    allDiscountPct !== null && discountAll(allDiscountPct),
    any(drive) && editDrives(drive),
    any(line) && editLines(line),
    any(details) && editDetails(details),
  ].filter((change) => change !== false);
}

/** What the button pressed makes of the fields for a new line. */
function addedLines({ intent, add }: DraftForm): Change[] {
  const { code, description, unitPrice } = add;
  const line = addLine({ code, description, unitPrice, ...add.quantity });
  const own = code ? "" : description;
  switch (intent) {
    case "heading":
    case "text":
      return [addWording(intent, description), ...(code ? [line] : [])];
    case "rebate":
      return code ? [line, addClosing(intent, null)] : [addClosing(intent, unitPrice, own)];
    case "carriage":
      // A price typed alone is the carriage's.
      return code || own ? [addClosing(intent, null), line] : [addClosing(intent, unitPrice)];
    default:
      return code || own || unitPrice !== null ? [line] : [];
  }
}

/** The changes that bring prices which nobody has seen yet. */
export function additions(form: DraftForm): Change[] {
  const { intent, target, paste, line } = form;
  const { designId, driveQuantity: quantity } = form.add;
  // Words that are being kept or dismissed are not matched, whatever their code field holds.
  const matched = Object.entries(line).filter(([id, { code }]) => code && id !== target);
  const changes = [
    ...matched.map(([id, { code }]) => matchRequest(id, code)),
    ...(designId ? [addDrives([{ designId, quantity }])] : []),
    ...addedLines(form),
    ...(paste ? [pasteRequest(paste)] : []),
  ];
  if (intent === "paste" && !paste) throw new UserError("common.field.required", {}, "paste");
  if (intent === "add" && changes.length === 0) {
    throw new UserError("quotes.error.nothingToAdd", {}, "add.code");
  }
  return changes;
}

export async function customerChanges(actor: Staff, form: DraftForm): Promise<Change[]> {
  if (form.intent === "show" || (form.intent !== "customer" && !form.account)) return [];
  if (!form.account) throw new UserError("common.field.required", {}, "account");
  const change = changeCustomer(actor, await chooseAccount(actor, form.account));
  return form.accountPrices ? [change, updatePrices(actor)] : [change];
}

export function buttonChanges(actor: Staff, { intent, target, line }: DraftForm): Change[] {
  const [lineId = "", articleId] = target.split("_");
  const changes: Partial<Record<Intent, Change>> = {
    reprice: updatePrices(actor),
    removeLine: removeLine(target),
    removeDrive: removeDrive(target),
    spare: addSpareBelts(target),
    swap: swapArticle(lineId, Number(articleId)),
    updateDrive: updateDrive(target),
    up: move(target, -1),
    down: move(target, 1),
    match: matchRequest(target, line[target]?.code),
    keepFree: keepRequest(target, "free"),
    keepText: keepRequest(target, "text"),
  };
  return changes[intent] ? [changes[intent]] : [];
}
