"use server";

import { z } from "zod";
import { chooseAccount } from "@/lib/desk/accounts/choose-account";
import * as field from "@/lib/platform/forms/fields";
import { acceptQuote, declineQuote } from "@/lib/desk/quotes/answers/answer-quote";
import { copyQuote } from "@/lib/desk/quotes/lifecycle/copy-quote";
import { createQuote, openEmptyDraft } from "@/lib/desk/quotes/lifecycle/create-quote";
import { draftFormSchema, quantityField } from "@/lib/desk/quotes/editor/draft-form";
import { commentOnQuote } from "@/lib/desk/quotes/base/history";
import { quoteLimits } from "@/lib/desk/quotes/base/limits";
import { quoteAlternatives } from "@/lib/desk/quotes/lifecycle/quote-alternatives";
import { quoteDesign } from "@/lib/desk/quotes/lifecycle/quote-design";
import { reviseQuote } from "@/lib/desk/quotes/lifecycle/revise-quote";
import { declineFields, openOrder, orderForm } from "@/lib/desk/quotes/answers/order-form";
import { submitDraft } from "@/lib/desk/quotes/editor/submit-draft";
import { withdrawQuote } from "@/lib/desk/quotes/lifecycle/withdraw-quote";
import { comparedKeys } from "@/lib/desk/sizing/compare-drives";
import { driveCount, sourceField } from "@/lib/desk/sizing/save-fields";
import { serialField } from "@/lib/desk/catalogue/articles/schema";
import { changeDraft } from "@/lib/desk/quotes/editing/change-draft";
import { addPicked } from "@/lib/desk/quotes/requests/add-entry";
import { addRequest } from "@/lib/desk/quotes/requests/add-request";
import {
  openRequests,
  requestFields,
  senderAccount,
} from "@/lib/desk/quotes/requests/open-request";
import { given } from "@/lib/formats/paper/paper";
import { href } from "@/lib/formats/url";
import { action } from "@/lib/entry/web/action";

const byId = z.object({ id: field.id });
const asSeen = byId.extend({ version: field.integer(1, 2 ** 31 - 1) });
const words = field.paragraph(quoteLimits.note);

const articleCount = field.optional(quantityField, 1);

export const startQuote = action(
  "staff",
  z.object({
    account: field.optional(field.text(400), ""),
    title: field.optional(field.text(), ""),
    articleId: field.optional(serialField, undefined),
    quantity: articleCount,
    ...requestFields,
  }),
  async ({ actor, input: { account, title, articleId, quantity, ...request } }) => {
    const requests = await openRequests(request);
    const accountId = account ? await chooseAccount(actor, account) : await senderAccount(requests);
    const changes = given([
      articleId && addPicked({ articleId }, { quantity }),
      ...requests.map(addRequest),
    ]);
    return {
      redirect: `/quotes/${await createQuote(actor, { accountId, title, drives: [], changes })}`,
    };
  },
);

export const startQuoteFor = action(
  "staff",
  z.object({ accountId: field.id }),
  async ({ actor, input }) => ({
    redirect: `/quotes/${await openEmptyDraft(actor, input.accountId)}`,
  }),
);

export const addArticleToQuote = action(
  "staff",
  z.object({
    articleId: serialField,
    quantity: articleCount,
    quoteId: field.optional(field.id, undefined),
    account: field.optional(field.id, undefined),
  }),
  async ({ actor, input: { articleId, quantity, quoteId: id, account } }) => {
    if (!id) return { redirect: href("/quotes/new", { article: articleId, quantity, account }) };
    await changeDraft(actor, { id }, [addPicked({ articleId }, { quantity })]);
    return { redirect: `/quotes/${id}` };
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

/** The editor without JavaScript. Its page and its open menu are in the address. */
export const submitQuoteDraft = action(
  "staff",
  draftFormSchema,
  async ({ actor, input, ...words }) => {
    const {
      place: { page, menu },
      ...outcome
    } = await submitDraft(actor, input, words);
    if (outcome.redirect || outcome.refusal || (page === input.page && !menu && !input.menu))
      return outcome;
    const address = href(`/quotes/${input.id}`, { page: page > 1 ? page : undefined, menu });
    return { redirect: address + (menu ? `#row-${menu}` : "") };
  },
);

export const submitAcceptance = action(
  "signedIn",
  orderForm({ ...byId.shape, name: field.optional(field.text(100), ""), honour: field.checkbox }),
  async ({ actor, input: { id, name, honour, ...order } }) => {
    await acceptQuote(actor, id, { ...(await openOrder(order)), name, honour });
  },
);

export const submitDecline = action("signedIn", byId.extend(declineFields), ({ actor, input }) =>
  declineQuote(actor, input.id, input.reason, new Date(), input.lostReason),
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

export const submitQuoteComment = action(
  "staff",
  byId.extend({ comment: words }),
  ({ actor, input }) => commentOnQuote(actor, input.id, input.comment),
);
