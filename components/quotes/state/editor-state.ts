// All that the editor shows, as plain values: it is drawn from these on the server, and again in the
// browser after each save.
import { overloadText } from "@/components/sizing/drive/overload-text";
import { addressLines } from "@/lib/desk/accounts/address-lines";
import { pickLabels } from "@/lib/desk/documents/choice-words";
import { ratingLine } from "@/lib/desk/documents/line-words";
import { canMail } from "@/lib/desk/mail/queue-mail";
import { detailFields } from "@/lib/desk/quotes/editor/draft-fields";
import type { DraftView } from "@/lib/desk/quotes/editor/get-draft";
import type { ReviewedDrive, ReviewedLine } from "@/lib/desk/quotes/editor/review-rows";
import type { Figures } from "@/lib/desk/quotes/lines/typed-totals";
import { doubtAbout, sellsOtherBrand } from "@/lib/desk/quotes/requests/settle";
import type { Option } from "@/components/ui/list";
import type { Tone } from "@/components/ui/tone";
import { shownMessage, type ShownMessage } from "@/components/quotes/shown-message";
import { warningTexts } from "@/lib/formats/i18n/engine-text";
import type { Words } from "@/lib/formats/i18n/words";
import type { Staff } from "@/lib/platform/auth/actor";
import { approvalOf, checksOf, type Approval, type Check } from "./checks";

type Unshown = "articleId" | "referencePrice" | "discountTyped" | "erpItem" | "leadTimeDays";

export interface ShownLine extends Omit<ReviewedLine, Unshown> {
  /** "Alternative A", "Option 1". */
  pick?: string | undefined;
  otherBrand?: boolean;
  /** On a line to settle: why, and the part that it may mean. */
  doubt?: { why: string; guess: string };
}

export interface ShownDrive extends Pick<
  ReviewedDrive,
  "id" | "name" | "quantity" | "choice" | "designId" | "designRevision" | "latestRevision"
> {
  pick: string | undefined;
  rating: string;
  warnings: { text: string; tone: Tone }[];
}

export interface EditorState
  extends Figures, Pick<DraftView, "page" | "pages" | "menu" | "undo" | "defaults"> {
  id: string;
  version: number;
  /** The revision that this one would replace. */
  replaces: number | null;
  lines: ShownLine[];
  drives: ShownDrive[];
  /** The highest number of a choice between alternatives. */
  lastChoice: number;
  checks: Check[];
  approval: Approval | null;
  messages: ShownMessage[];
  details: Record<string, string>;
  options: Record<"contactId" | "deliveryAddressId" | "ownerId", Option[]>;
  lacks: Record<"email" | "address", boolean>;
  willMail: boolean;
}

function shownLine(line: ReviewedLine, pick: string | undefined, { t }: Words): ShownLine {
  const { articleId, referencePrice, discountTyped, erpItem, leadTimeDays, ...shown } = line;
  if (line.kind !== "request") return { ...shown, pick, otherBrand: sellsOtherBrand(line) };
  const { why, guess } = doubtAbout(line);
  return { ...shown, doubt: { why: t(why.key), guess } };
}

function shownDrive(drive: ReviewedDrive, pick: string | undefined, words: Words): ShownDrive {
  const {
    id,
    name,
    quantity,
    choice,
    designId,
    designRevision,
    latestRevision,
    overloaded,
    snapshot,
  } = drive;
  const warnings = warningTexts(words.t, snapshot.drive.warnings).map(
    ({ text, serious }) => ({ text, tone: serious ? "warn" : "neutral" }) as const,
  );
  return {
    ...{ id, name, quantity, choice, designId, designRevision, latestRevision, pick },
    rating: overloaded ? "" : ratingLine(snapshot.drive, words),
    warnings: overloaded
      ? [{ text: overloadText(overloaded, "quote", words), tone: "bad" }, ...warnings]
      : warnings,
  };
}

export function editorState(actor: Staff, draft: DraftView, words: Words): EditorState {
  const { quote, account, picks, lines } = draft;
  const { page, pages, menu, undo, defaults, overflow, rest, totals, margin } = draft;
  const labels = pickLabels(picks, words);
  const pickOf = ({ position }: ReviewedLine): string | undefined =>
    labels[picks.findIndex((pick) => pick.lines.includes(position))];
  const email = account.contacts.some(({ id, email }) => id === quote.contactId && email);
  return {
    ...{ page, pages, menu, undo, defaults, overflow, rest, totals, margin },
    id: quote.id,
    version: quote.version,
    replaces: draft.replaces,
    lines: lines.map((line) => shownLine(line, line.choice ? pickOf(line) : undefined, words)),
    drives: draft.drives.map((drive) => {
      const first = lines.find(({ driveId }) => driveId === drive.id)!;
      return shownDrive(drive, drive.choice ? pickOf(first) : undefined, words);
    }),
    lastChoice: Math.max(0, ...picks.map(({ choice }) => choice ?? 0)),
    checks: checksOf(actor, draft, words),
    approval: approvalOf(actor, draft, words),
    messages: draft.messages.map((message) => shownMessage(message, draft.unsettled, words.t)),
    details: detailFields(quote, words.f),
    options: {
      contactId: account.contacts.map(({ id, name, email }) => ({
        value: id,
        label: email && email !== name ? `${name} · ${email}` : name,
      })),
      deliveryAddressId: account.addresses
        .filter(({ id, kind }) => kind === "delivery" || id === quote.deliveryAddressId)
        .map((address) => ({ value: address.id, label: addressLines(address).join(", ") })),
      ownerId: draft.staff.map(({ id, name }) => ({ value: id, label: name })),
    },
    lacks: { email: !email, address: !account.addresses.some(({ kind }) => kind === "billing") },
    willMail: canMail(),
  };
}
