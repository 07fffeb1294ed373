"use server";

import { z } from "zod";
import { staffRoles } from "@/lib/platform/auth/actor";
import * as field from "@/lib/platform/forms/fields";
import { saved } from "@/lib/platform/forms/state";
import { changeUser } from "@/lib/desk/users/change-user";
import { inviteStaff } from "@/lib/desk/users/invite";
import { action } from "@/lib/entry/web/action";

const role = field.choice(staffRoles);

export const inviteColleague = action(
  "manager",
  z.object({ name: field.text(), email: field.email, role }),
  ({ actor, input, locale }) => inviteStaff(actor, { ...input, locale }),
);

export const submitUser = action(
  "manager",
  z.object({
    id: field.id,
    name: field.text(),
    role: field.optional(role, undefined),
    active: field.checkbox,
  }),
  async ({ actor, input: { id, ...change } }) => {
    await changeUser(actor, id, change);
    const steppedDown = id === actor.id && (change.role === "sales" || !change.active);
    return steppedDown ? { redirect: "/" } : saved();
  },
);
