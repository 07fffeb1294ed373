"use server";

import { z } from "zod";
import { correctReference } from "@/lib/desk/quotes/answers/correct-reference";
import { honourRequest } from "@/lib/desk/quotes/answers/honour-request";
import { filesField, openFiles } from "@/lib/desk/quotes/attachments/store-files";
import { renewLink, revokeLink } from "@/lib/desk/quotes/guests/manage-link";
import {
  askQuestion,
  questionLimits,
  replyToQuestion,
} from "@/lib/desk/quotes/questions/questions";
import { action } from "@/lib/entry/web/action";
import * as field from "@/lib/platform/forms/fields";
import { saved } from "@/lib/platform/forms/state";

const byId = z.object({ id: field.id });
const words = field.paragraph(questionLimits.length);

export const renewQuoteLink = action("staff", byId, ({ actor, input }) =>
  renewLink(actor, input.id),
);

export const revokeQuoteLink = action("staff", byId, ({ actor, input }) =>
  revokeLink(actor, input.id),
);

export const submitQuestion = action(
  "customer",
  byId.extend({ question: words, files: filesField }),
  async ({ actor, input }) => {
    await askQuestion(actor, input.id, input.question, new Date(), await openFiles(input.files));
    return { notice: { key: "replies.questions.sent" } };
  },
);

export const submitReply = action(
  "staff",
  byId.extend({ reply: words, files: filesField }),
  async ({ actor, input }) =>
    replyToQuestion(actor, input.id, input.reply, new Date(), await openFiles(input.files)),
);

export const honourPrices = action("staff", byId, async ({ actor, input }) => ({
  redirect: `/quotes/${await honourRequest(actor, input.id)}`,
}));

export const submitOrderReference = action(
  "signedIn",
  byId.extend({ orderReference: field.text(100) }),
  async ({ actor, input }) => {
    const batch = await correctReference(actor, input.id, input.orderReference);
    const exported = batch !== null && actor.role !== "customer";
    return exported
      ? { notice: { key: "ordering.reference.exported", values: { batch } } }
      : saved();
  },
);
