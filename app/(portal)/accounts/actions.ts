"use server";

import { z } from "zod";
import { removeAddress, saveAddress } from "@/lib/desk/accounts/addresses";
import { removeContact, saveContact } from "@/lib/desk/accounts/contacts";
import { saveAccount } from "@/lib/desk/accounts/save-account";
import { accountSchema, addressSchema, contactSchema } from "@/lib/desk/accounts/schema";
import * as field from "@/lib/platform/forms/fields";
import { inviteCustomer, renewLink } from "@/lib/desk/users/invite";
import { action } from "@/lib/entry/web/action";

const existing = { id: field.optional(field.id, undefined) };
const child = { ...existing, accountId: field.id };
const byId = z.object({ id: field.id });

export const submitAccount = action(
  "staff",
  accountSchema.safeExtend(existing),
  async ({ actor, input: { id, ...account } }) => ({
    redirect: `/accounts/${await saveAccount(actor, account, id)}`,
  }),
);

export const submitAddress = action(
  "staff",
  addressSchema.extend(child),
  ({ actor, input: { id, accountId, ...address } }) => saveAddress(actor, accountId, address, id),
);

export const deleteAddress = action("staff", byId, ({ actor, input }) =>
  removeAddress(actor, input.id),
);

export const submitContact = action(
  "staff",
  contactSchema.extend(child),
  ({ actor, input: { id, accountId, ...contact } }) => saveContact(actor, accountId, contact, id),
);

export const deleteContact = action("staff", byId, ({ actor, input }) =>
  removeContact(actor, input.id),
);

export const inviteToAccount = action(
  "staff",
  z.object({ accountId: field.id, name: field.text(), email: field.email }),
  ({ actor, input }) => inviteCustomer(actor, input),
);

export const renewUserLink = action("staff", byId, ({ actor, input }) =>
  renewLink(actor, input.id),
);
