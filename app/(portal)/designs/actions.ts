"use server";

import { z } from "zod";
import { renameDesign, setArchived } from "@/lib/desk/designs/change-design";
import { addComment } from "@/lib/desk/designs/comments";
import { copyDesign } from "@/lib/desk/designs/copy-design";
import { accountToSaveTo } from "@/lib/desk/designs/destination";
import { requestQuote } from "@/lib/desk/designs/quote-requests";
import { reviseDesign } from "@/lib/desk/designs/revise-design";
import { keepDesign, twinChoices } from "@/lib/desk/sizing-to-quote/keep-design";
import * as field from "@/lib/platform/forms/fields";
import { saved } from "@/lib/platform/forms/state";
import { driveCount, sourceField } from "@/lib/desk/sizing/save-fields";
import { action } from "@/lib/entry/web/action";

const revision = field.integer(1, 999_999);
const account = field.optional(field.text(500), "");
const message = field.paragraph(5000);

export const submitDesign = action(
  "signedIn",
  z.object({
    intent: field.optional(field.choice(["save", "quote", "revise"]), "save"),
    source: sourceField,
    name: field.text(),
    account,
    quantity: field.optional(driveCount, 1),
    design: field.optional(field.id, undefined),
    after: field.optional(revision, 1),
    for: field.optional(field.id, undefined),
    twin: field.optional(field.choice(twinChoices), undefined),
  }),
  async ({ actor, input }) => {
    const { intent, source, name, quantity, design: id, after, twin } = input;
    if (id && intent === "revise") {
      await reviseDesign(actor, { id, after, name, source });
      return { redirect: `/designs/${id}` };
    }
    const design = { accountId: await accountToSaveTo(actor, input.account, id), name, source };
    const keeping = {
      quantity: intent === "quote" ? quantity : undefined,
      twin,
      machineId: input.for,
    };
    return { redirect: await keepDesign(actor, design, keeping) };
  },
);

export const submitDesignName = action(
  "signedIn",
  z.object({ id: field.id, name: field.text() }),
  async ({ actor, input }) => {
    await renameDesign(actor, input.id, input.name);
    return saved();
  },
);

export const submitDesignCopy = action(
  "signedIn",
  z.object({ id: field.id, revision, name: field.text(), account }),
  async ({ actor, input }) => {
    const accountId = await accountToSaveTo(actor, input.account, input.id);
    return { redirect: `/designs/${await copyDesign(actor, { ...input, accountId })}` };
  },
);

export const archiveDesign = action(
  "signedIn",
  z.object({ id: field.id, archived: field.checkbox }),
  ({ actor, input }) => setArchived(actor, input.id, input.archived),
);

export const submitComment = action(
  "signedIn",
  z.object({ id: field.id, text: message }),
  ({ actor, input }) => addComment(actor, input.id, input.text),
);

export const submitQuoteRequest = action(
  "customer",
  z.object({ designId: field.id, quantity: driveCount, message: field.optional(message, "") }),
  ({ actor, input }) => requestQuote(actor, input),
);
