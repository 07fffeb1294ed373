"use server";

import { z } from "zod";
import { staffRoles } from "@/lib/platform/auth/actor";
import * as field from "@/lib/platform/forms/fields";
import { saved } from "@/lib/platform/forms/state";
import { findAccount } from "@/lib/desk/accounts/choose-account";
import { changeEmail } from "@/lib/desk/users/change-email";
import { changeUser } from "@/lib/desk/users/change-user";
import { inviteStaff } from "@/lib/desk/users/invite";
import { moveCustomer } from "@/lib/desk/users/move-customer";
import { handOver } from "@/lib/desk/quotes/chasing/hand-over";
import { action } from "@/lib/entry/web/action";
import { signIn } from "@/lib/entry/web/session";

const role = field.choice(staffRoles);

export const inviteColleague = action(
  "manager",
  z.object({ name: field.text(), email: field.email, role }),
  ({ actor, input }) => inviteStaff(actor, input),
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

export const submitUserEmail = action(
  "staff",
  z.object({ id: field.id, email: field.email }),
  async ({ actor, input: { id, email } }) => {
    const outcome = await changeEmail(actor, id, email);
    if (id === actor.id) await signIn(id);
    return outcome;
  },
);

export const submitUserAccount = action(
  "manager",
  z.object({ id: field.id, account: field.text(500) }),
  async ({ actor, input }) =>
    moveCustomer(actor, input.id, await findAccount(actor, input.account)),
);

export const submitHandover = action(
  "manager",
  z.object({ id: field.id, to: field.id }),
  async ({ actor, input }) => ({
    notice: {
      key: "chasing.handover.done",
      values: { ...(await handOver(actor, input.id, input.to)) },
    },
  }),
);
