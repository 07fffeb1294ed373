"use server";

import { z } from "zod";
import { attachFiles, removeFile, shareFile } from "@/lib/desk/quotes/attachments/change-files";
import { filesField, openFiles } from "@/lib/desk/quotes/attachments/store-files";
import { action } from "@/lib/entry/web/action";
import * as field from "@/lib/platform/forms/fields";

const byId = z.object({ id: field.id });

export const submitAttachments = action(
  "signedIn",
  byId.extend({
    on: field.choice(["quote", "design", "machine"]),
    files: filesField,
    shared: field.checkbox,
  }),
  async ({ actor, input: { id, on, files, shared } }) =>
    attachFiles(
      actor,
      { quote: { quoteId: id }, design: { designId: id }, machine: { machineId: id } }[on],
      await openFiles(files),
      shared,
    ),
);

export const deleteAttachment = action("signedIn", byId, ({ actor, input }) =>
  removeFile(actor, input.id),
);

export const shareAttachment = action(
  "staff",
  byId.extend({ shared: field.checkbox }),
  ({ actor, input }) => shareFile(actor, input.id, input.shared),
);
