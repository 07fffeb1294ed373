"use server";

import { z } from "zod";
import { issueKey, revokeKey } from "@/lib/entry/api/keys";
import * as field from "@/lib/platform/forms/fields";
import { action } from "@/lib/entry/web/action";

export const issueApiKey = action(
  "manager",
  z.object({ name: field.text(100), readsOrders: field.checkbox }),
  async ({ actor, input }) => ({
    notice: { key: "api.issued" },
    secret: await issueKey(actor, input),
  }),
);

export const revokeApiKey = action("manager", z.object({ id: field.id }), ({ actor, input }) =>
  revokeKey(actor, input.id),
);
