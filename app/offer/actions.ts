"use server";

import { z } from "zod";
import { acceptQuote, declineQuote } from "@/lib/desk/quotes/answers/answer-quote";
import { declineFields, openOrder, orderForm } from "@/lib/desk/quotes/answers/order-form";
import { filesField, openFiles } from "@/lib/desk/quotes/attachments/store-files";
import { askQuestion, questionLimits } from "@/lib/desk/quotes/questions/questions";
import { guestAction } from "@/lib/entry/web/guest";
import * as field from "@/lib/platform/forms/fields";

const named = z.object({ name: field.text(100) });

export const acceptByLink = guestAction(
  orderForm({ ...named.shape, email: field.optional(field.email, "") }),
  async ({ guest, input: { name, email, ...order } }) => {
    await acceptQuote({ ...guest, name, email }, guest.quoteId, await openOrder(order));
  },
);

export const declineByLink = guestAction(
  named.extend(declineFields),
  ({ guest, input: { name, reason, lostReason } }) =>
    declineQuote({ ...guest, name, email: "" }, guest.quoteId, reason, new Date(), lostReason),
);

export const askByLink = guestAction(
  named.extend({
    email: field.email,
    question: field.paragraph(questionLimits.length),
    files: filesField,
  }),
  async ({ guest, input: { question, files, ...person } }) => {
    await askQuestion(
      { ...person, ...guest },
      guest.quoteId,
      question,
      new Date(),
      await openFiles(files),
    );
    return { notice: { key: "replies.questions.sent" } };
  },
);
