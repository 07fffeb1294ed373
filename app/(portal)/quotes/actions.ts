"use server";

import { z } from "zod";
import { chooseAccount } from "@/lib/desk/accounts/choose-account";
import * as field from "@/lib/platform/forms/fields";
import { declineQuote, giveAnswer } from "@/lib/desk/quotes/lifecycle/answer-quote";
import { copyQuote } from "@/lib/desk/quotes/lifecycle/copy-quote";
import { createQuote } from "@/lib/desk/quotes/lifecycle/create-quote";
import { draftFormSchema, pasteField, quantityField } from "@/lib/desk/quotes/editor/draft-form";
import { commentOnQuote } from "@/lib/desk/quotes/base/history";
import { quoteLimits } from "@/lib/desk/quotes/base/limits";
import { quoteAlternatives } from "@/lib/desk/quotes/lifecycle/quote-alternatives";
import { quoteDesign } from "@/lib/desk/quotes/lifecycle/quote-design";
import { mailQuote } from "@/lib/desk/quotes/delivery/quote-mail";
import { reviseQuote } from "@/lib/desk/quotes/lifecycle/revise-quote";
import { withChoices } from "@/lib/desk/quotes/lifecycle/store-choices";
import { submitDraft } from "@/lib/desk/quotes/editor/submit-draft";
import { withdrawQuote } from "@/lib/desk/quotes/lifecycle/withdraw-quote";
import { comparedKeys } from "@/lib/desk/sizing/compare-drives";
import { driveCount, sourceField } from "@/lib/desk/sizing/save-fields";
import { action } from "@/lib/entry/web/action";

const byId = z.object({ id: field.id });
const asSeen = byId.extend({ version: field.integer(1, 2 ** 31 - 1) });
const words = field.paragraph(quoteLimits.note);

export const startQuote = action(
  "staff",
  z.object({ account: field.text(400), title: field.text(), paste: pasteField }),
  async ({ actor, input: { account, ...input } }) => {
    const accountId = await chooseAccount(actor, account);
    return { redirect: `/quotes/${await createQuote(actor, { ...input, accountId, drives: [] })}` };
  },
);

export const addDesignToQuote = action(
  "staff",
  z.object({
    designId: field.id,
    quantity: quantityField,
    quoteId: field.optional(field.id, undefined),
  }),
  async ({ actor, input }) => ({ redirect: `/quotes/${await quoteDesign(actor, input)}` }),
);

export const offerCompared = action(
  "staff",
  z.object({
    source: sourceField,
    keys: field.text(2000).transform(comparedKeys),
    account: field.text(400),
    name: field.text(150),
    quantity: driveCount,
  }),
  async ({ actor, input: { account, ...offer } }) => {
    const accountId = await chooseAccount(actor, account);
    return { redirect: `/quotes/${await quoteAlternatives(actor, { ...offer, accountId })}` };
  },
);

export const submitQuoteDraft = action("staff", draftFormSchema, ({ actor, input }) =>
  submitDraft(actor, input),
);

export const submitAcceptance = action(
  "signedIn",
  withChoices(
    byId.extend({ orderReference: field.text(100), name: field.optional(field.text(100), "") }),
  ),
  ({ actor, input: { id, orderReference, name, choices } }) =>
    giveAnswer(actor, id, { status: "accepted", detail: orderReference, name, choices }),
);

export const submitDecline = action(
  "signedIn",
  byId.extend({ reason: words }),
  ({ actor, input }) => declineQuote(actor, input.id, input.reason),
);

export const submitWithdrawal = action(
  "staff",
  asSeen.extend({ reason: field.optional(words, "") }),
  ({ actor, input: { reason, ...seen } }) => withdrawQuote(actor, seen, reason),
);

export const startRevision = action("staff", asSeen, async ({ actor, input }) => ({
  redirect: `/quotes/${await reviseQuote(actor, input)}`,
}));

export const startCopy = action("staff", byId, async ({ actor, input }) => ({
  redirect: `/quotes/${await copyQuote(actor, input.id)}`,
}));

export const mailQuoteTo = action(
  "staff",
  byId.extend({ recipient: field.email }),
  ({ actor, input }) => mailQuote(actor, input.id, input.recipient),
);

export const submitQuoteComment = action(
  "staff",
  byId.extend({ comment: words }),
  ({ actor, input }) => commentOnQuote(actor, input.id, input.comment),
);
