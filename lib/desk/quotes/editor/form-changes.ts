import { chooseAccount } from "@/lib/desk/accounts/choose-account";
import { asSerial } from "@/lib/desk/catalogue/articles/schema";
import { quoteLimits } from "@/lib/desk/quotes/base/limits";
import { addSpareBelts, updateDrive } from "@/lib/desk/quotes/drives/drives";
import { swapArticle } from "@/lib/desk/quotes/drives/swap-article";
import { addClosing, addLine, addWording } from "@/lib/desk/quotes/editing/add-lines";
import { addAddress, addContact } from "@/lib/desk/quotes/editing/add-party";
import { editDetails } from "@/lib/desk/quotes/editing/edit-details";
import * as edit from "@/lib/desk/quotes/editing/edit-lines";
import { undo, undoable } from "@/lib/desk/quotes/editing/undo";
import { changeCustomer } from "@/lib/desk/quotes/lifecycle/change-customer";
import type { Change } from "@/lib/desk/quotes/lines/draft";
import { option } from "@/lib/desk/quotes/lines/options";
import { addEntry, addPicked, typedCount } from "@/lib/desk/quotes/requests/add-entry";
import { addRequest } from "@/lib/desk/quotes/requests/add-request";
import { openRequests } from "@/lib/desk/quotes/requests/open-request";
import { keepRequest, matchRequest } from "@/lib/desk/quotes/requests/settle";
import { UserError } from "@/lib/formats/errors";
import type { Locale } from "@/lib/formats/i18n/locales";
import { given } from "@/lib/formats/paper/paper";
import { takeTypedQuantity } from "@/lib/formats/requests/read-entry";
import type { Staff } from "@/lib/platform/auth/actor";
import { parseForm } from "@/lib/platform/forms/fields";
import { detailNames, priceField, type DraftForm } from "./draft-form";
import type { Intent } from "./intents";

const any = (fields: object): boolean => Object.keys(fields).length > 0;

export function typedChanges(actor: Staff, form: DraftForm): Change[] {
  const { allDiscountPct, drive, contact, address } = form;
  const details = Object.fromEntries(
    detailNames.filter((name) => name in form).map((name) => [name, form[name]]),
  );
  const lines = Object.fromEntries(
    Object.entries(form.line).filter(([, { code, ...figures }]) => any(figures)),
  );
  return given([
    allDiscountPct !== null && undoable(actor, "discounted", "", edit.discountAll(allDiscountPct)),
    any(drive) && edit.editDrives(drive),
    any(lines) && edit.editLines(lines),
    any(details) && editDetails(details),
    contact && addContact(contact),
    address && addAddress(address),
  ]);
}

/** "Packing 4,50": the words of carriage, a fee or a rebate, and its amount. Either may be absent. */
function wordsAndAmount(entry: string, locale: Locale): [string | null, string] {
  const [, words = entry, figure = ""] =
    /^(?:(.*?)[\s:]+)?(\d[\d.,]*)\s*\p{Sc}?$/u.exec(entry) ?? [];
  const amount = parseForm(priceField, figure, locale).data;
  return amount ? [amount, words === entry ? "" : words] : [null, entry];
}

/** What the button pressed makes of the entry field. */
function entryChange(
  { intent, entry, articleId, designId }: DraftForm,
  locale: Locale,
): Change | undefined {
  if (intent === "heading" || intent === "text") return addWording(intent, entry);
  if (intent === "carriage" || intent === "fee" || intent === "rebate") {
    return addClosing(intent, ...wordsAndAmount(entry, locale));
  }
  if (intent === "free") {
    const { designation: description, quantity = "1", unit } = takeTypedQuantity(entry);
    const whole = unit || Number.isInteger(Number(quantity));
    return addLine({
      code: "",
      unitPrice: null,
      ...(whole
        ? { description, quantity: Number(quantity), unit }
        : { description: entry, quantity: 1 }),
    });
  }
  if (articleId) return addPicked({ articleId }, typedCount(entry));
  if (designId) return addPicked({ designId }, typedCount(entry));
  return entry ? addEntry(entry) : undefined;
}

/** The changes that bring prices which nobody has seen yet. */
export async function additions(actor: Staff, form: DraftForm, locale: Locale): Promise<Change[]> {
  const { intent, target, line, account, accountPrices } = form;
  // Words that are being kept or dismissed are not matched, whatever their code field holds.
  const matched = Object.entries(line).filter(([id, { code }]) => code && id !== target);
  const changes = given([
    ...matched.map(([id, { code }]) => matchRequest(id, code)),
    entryChange(form, locale),
    ...(await openRequests(form)).map(addRequest),
    account && changeCustomer(actor, await chooseAccount(actor, account)),
    account && accountPrices && edit.updatePrices(actor),
  ]);
  if (changes.length === 0 && intent === "paste")
    throw new UserError("common.field.required", {}, "paste");
  if (changes.length === 0 && intent === "add")
    throw new UserError("editor.entry.empty", {}, "entry");
  return changes;
}

function isChoice(text: string): boolean {
  return text === "" || text === option || (asSerial(text) ?? Infinity) <= quoteLimits.choices;
}

export function buttonChange(
  actor: Staff,
  { intent, target, detail, line }: DraftForm,
): Change | undefined {
  const changes: Partial<Record<Intent, Change | undefined>> = {
    remove: undoable(actor, "removed", target, edit.remove(target)),
    move: undoable(actor, "moved", target, edit.move(target, detail)),
    swap: undoable(actor, "swapped", target, swapArticle(target, Number(detail))),
    undo: undo(actor),
    offer: isChoice(detail) ? edit.offerAs(target, detail) : undefined,
    toggleFee: edit.toggleFee(target),
    reprice: edit.updatePrices(actor),
    spare: addSpareBelts(target),
    updateDrive: updateDrive(target),
    match: matchRequest(target, line[target]?.code || undefined),
    keepFree: keepRequest(target, "free"),
    keepText: keepRequest(target, "text"),
  };
  return changes[intent];
}
