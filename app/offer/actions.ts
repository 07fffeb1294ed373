"use server";

import { z } from "zod";
import { askQuestion, questionLimits } from "@/lib/desk/quotes/questions/questions";
import { acceptQuote, declineQuote } from "@/lib/desk/quotes/lifecycle/answer-quote";
import { quoteLimits } from "@/lib/desk/quotes/base/limits";
import { withChoices } from "@/lib/desk/quotes/lifecycle/store-choices";
import { guestAction } from "@/lib/entry/web/guest";
import * as field from "@/lib/platform/forms/fields";

const named = z.object({ name: field.text(100) });

export const acceptByLink = guestAction(
  withChoices(
    named.extend({ orderReference: field.text(100), email: field.optional(field.email, "") }),
  ),
  ({ guest, input: { name, email, orderReference, choices } }) =>
    acceptQuote({ ...guest, name, email }, guest.quoteId, orderReference, new Date(), choices),
);

export const declineByLink = guestAction(
  named.extend({ reason: field.paragraph(quoteLimits.note) }),
  ({ guest, input: { name, reason } }) =>
    declineQuote({ ...guest, name, email: "" }, guest.quoteId, reason),
);

export const askByLink = guestAction(
  named.extend({ email: field.email, question: field.paragraph(questionLimits.length) }),
  async ({ guest, input: { question, ...person } }) => {
    await askQuestion({ ...person, ...guest }, guest.quoteId, question);
    return { notice: { key: "replies.questions.sent" } };
  },
);
