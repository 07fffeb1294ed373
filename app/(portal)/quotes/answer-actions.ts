"use server";

import { z } from "zod";
import { renewLink, revokeLink } from "@/lib/desk/quotes/guests/manage-link";
import {
  askQuestion,
  questionLimits,
  replyToQuestion,
} from "@/lib/desk/quotes/questions/questions";
import { action } from "@/lib/entry/web/action";
import * as field from "@/lib/platform/forms/fields";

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
  byId.extend({ question: words }),
  async ({ actor, input }) => {
    await askQuestion(actor, input.id, input.question);
    return { notice: { key: "replies.questions.sent" } };
  },
);

export const submitReply = action("staff", byId.extend({ reply: words }), ({ actor, input }) =>
  replyToQuestion(actor, input.id, input.reply),
);
