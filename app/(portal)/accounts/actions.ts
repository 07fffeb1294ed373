"use server";

import { z } from "zod";
import { removeAddress, saveAddress } from "@/lib/desk/accounts/addresses";
import { removeContact, saveContact } from "@/lib/desk/accounts/contacts";
import { discountsSchema } from "@/lib/desk/accounts/discount-schema";
import { saveDiscounts } from "@/lib/desk/accounts/discounts";
import { saveAccount } from "@/lib/desk/accounts/save-account";
import { accountSchema, addressSchema, contactSchema } from "@/lib/desk/accounts/schema";
import * as field from "@/lib/platform/forms/fields";
import { saved, type Outcome } from "@/lib/platform/forms/state";
import { inviteCustomer, renewLink } from "@/lib/desk/users/invite";
import { orderLimitField, setOrderLimit } from "@/lib/desk/accounts/order-limit";
import { action } from "@/lib/entry/web/action";

const existing = { id: field.optional(field.id, undefined) };
const child = { ...existing, accountId: field.id };
const byId = z.object({ id: field.id });
const removal = byId.extend({ drafts: field.optional(field.integer(0, 1e9), 0) });

/** A refusal rather than an error, so that the page shows the drafts as they now are. */
const removed = (done: boolean): Outcome =>
  done ? {} : { refusal: { key: "accounts.moreDrafts" } };

export const submitAccount = action(
  "staff",
  accountSchema.safeExtend({ ...existing, despiteTwin: field.checkbox }),
  async ({ actor, input: { id, ...account } }) => ({
    redirect: `/accounts/${await saveAccount(actor, account, id)}`,
  }),
);

export const submitDiscounts = action("staff", discountsSchema, ({ actor, input }) =>
  saveDiscounts(actor, input.accountId, input.changes).then(saved),
);

export const submitAddress = action(
  "staff",
  addressSchema.extend(child),
  ({ actor, input: { id, accountId, ...address } }) => saveAddress(actor, accountId, address, id),
);

export const deleteAddress = action("staff", removal, ({ actor, input }) =>
  removeAddress(actor, input).then(removed),
);

export const submitContact = action(
  "staff",
  contactSchema.extend(child),
  ({ actor, input: { id, accountId, ...contact } }) => saveContact(actor, accountId, contact, id),
);

export const deleteContact = action("staff", removal, ({ actor, input }) =>
  removeContact(actor, input).then(removed),
);

export const inviteToAccount = action(
  "staff",
  z.object({ accountId: field.id, name: field.text(), email: field.email, move: field.checkbox }),
  ({ actor, input }) => inviteCustomer(actor, input),
);

export const renewUserLink = action("staff", byId, ({ actor, input }) =>
  renewLink(actor, input.id),
);

export const submitOrderLimit = action(
  "manager",
  z.object({ id: field.id, orderLimit: orderLimitField }),
  ({ actor, input }) => setOrderLimit(actor, input.id, input.orderLimit).then(saved),
);
