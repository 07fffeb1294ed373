"use server";

import { z } from "zod";
import * as field from "@/lib/platform/forms/fields";
import { changePassword } from "@/lib/desk/users/passwords";
import { setAbsence } from "@/lib/desk/users/stand-in";
import { saved } from "@/lib/platform/forms/state";
import { action } from "@/lib/entry/web/action";
import { signIn } from "@/lib/entry/web/session";

export const changeOwnPassword = action(
  "signedIn",
  z.object({ currentPassword: field.password, password: field.newPassword }),
  async ({ actor, input }) => {
    await changePassword(actor, input.currentPassword, input.password);
    await signIn(actor.id);
    return { notice: { key: "auth.change.done" } };
  },
);

export const submitAbsence = action(
  "staff",
  z.object({
    id: field.id,
    standInId: field.optional(field.id, null),
    until: field.optional(field.day, null),
  }),
  ({ actor, input: { id, ...absence } }) => setAbsence(actor, id, absence).then(saved),
);
