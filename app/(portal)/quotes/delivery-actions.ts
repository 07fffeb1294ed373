"use server";

import { z } from "zod";
import { noteCall } from "@/lib/desk/quotes/chasing/follow-up";
import { remind } from "@/lib/desk/quotes/chasing/reminders";
import { letterFields, openLetter } from "@/lib/desk/quotes/delivery/letter";
import { mailQuote } from "@/lib/desk/quotes/delivery/quote-mail";
import { sendQuote } from "@/lib/desk/quotes/lifecycle/send-quote";
import { action } from "@/lib/entry/web/action";
import * as field from "@/lib/platform/forms/fields";

const byId = z.object({ id: field.id });

/** A draft goes out as its page showed it. `unmailed` issues it with no message. */
export const sendDraft = action(
  "staff",
  field.grouped(
    ["attach"],
    byId.extend({
      ...letterFields,
      version: field.integer(1, 2 ** 31 - 1),
      amounts: z.string().default(""),
      unmailed: field.checkbox,
    }),
  ),
  async ({ actor, input: { id, version, amounts, unmailed, ...fields } }) => {
    await sendQuote(actor, {
      id,
      version,
      amounts,
      letter: unmailed ? { to: [] } : await openLetter(fields),
    });
    return { redirect: `/quotes/${id}` };
  },
);

export const sendAgain = action(
  "staff",
  field.grouped(["attach"], byId.extend(letterFields)),
  async ({ actor, input: { id, ...fields } }) => {
    await mailQuote(actor, id, await openLetter(fields));
    return { redirect: `/quotes/${id}` };
  },
);

export const submitCall = action(
  "staff",
  byId.extend({
    note: field.optional(field.text(1000), ""),
    followUpOn: field.optional(field.day, null),
    inAWeek: field.checkbox,
  }),
  ({ actor, input: { id, note, followUpOn, inAWeek } }) =>
    noteCall(actor, id, { note, next: inAWeek ? "inAWeek" : followUpOn }),
);

export const sendReminder = action("staff", byId, ({ actor, input }) => remind(actor, input.id));
