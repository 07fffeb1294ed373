"use server";

import { z } from "zod";
import { addressSchema } from "@/lib/desk/accounts/schema";
import { serialField } from "@/lib/desk/catalogue/articles/schema";
import { accountToSaveTo } from "@/lib/desk/designs/destination";
import { driveFields, drivesOf } from "@/lib/desk/machines/belts-form";
import { getOwnMachine } from "@/lib/desk/machines/find-machine";
import { keepChecked } from "@/lib/desk/machines/from-check";
import { keepOrdered } from "@/lib/desk/machines/from-order";
import { logChange, unlogChange } from "@/lib/desk/machines/log-change";
import { askForBelts, orderBelts, quoteBelts } from "@/lib/desk/machines/order-belts";
import { confirmFitted } from "@/lib/desk/machines/ordered-drives";
import { beltsField, mostBelts } from "@/lib/desk/machines/read-belts";
import * as machines from "@/lib/desk/machines/save-machine";
import { quoteSpares } from "@/lib/desk/machines/site-spares";
import { saveSite } from "@/lib/desk/machines/sites";
import { readCheck } from "@/lib/desk/sizing/read-check";
import { accepted } from "@/lib/desk/sizing/read-duty";
import { action } from "@/lib/entry/web/action";
import { UserError } from "@/lib/formats/errors";
import { href } from "@/lib/formats/url";
import * as field from "@/lib/platform/forms/fields";
import { saved, type Outcome } from "@/lib/platform/forms/state";

const byId = z.object({ id: field.id });
const optionalId = field.optional(field.id, undefined);
const placed = machines.placeSchema.extend({
  account: field.optional(field.text(500), ""),
  replace: field.checkbox,
});
const opened = (id: string): Outcome => ({ redirect: `/machines/${id}` });

export const addMachine = action(
  "signedIn",
  placed.extend({ belts: beltsField }),
  async ({ actor, input: { account, belts, replace, ...place } }) =>
    opened(
      await machines.keepDrive(
        actor,
        { ...place, accountId: await accountToSaveTo(actor, account) },
        belts,
        replace,
      ),
    ),
);

/** The query of the checking page, read again as if it had just been typed. */
const checked = z
  .string()
  .default("")
  .transform((text, context) =>
    accepted(readCheck(Object.fromEntries(new URLSearchParams(text))), context),
  );

export const addCheckedMachine = action(
  "signedIn",
  placed.extend({ checked }),
  async ({ actor, input: { account, checked, replace, ...place } }) =>
    opened(
      await keepChecked(
        actor,
        { ...place, accountId: await accountToSaveTo(actor, account) },
        checked,
        replace,
      ),
    ),
);

export const addOrderedMachine = action(
  "signedIn",
  machines.placeSchema.extend({
    quoteId: field.id,
    itemId: field.id,
    beltCount: field.optional(field.integer(1, mostBelts), undefined),
  }),
  async ({ actor, input: { quoteId, ...keeping } }) =>
    opened(await keepOrdered(actor, quoteId, keeping)),
);

export const submitMachine = action(
  "signedIn",
  machines.machineSchema.extend(byId.shape),
  ({ actor, input: { id, ...change } }) => machines.editMachine(actor, id, change).then(saved),
);

export const submitMachineDrive = action(
  "signedIn",
  byId.extend({
    offId: optionalId,
    belts: field.optional(beltsField, undefined),
    name: field.optional(field.text(100), ""),
  }),
  ({ actor, input: { id, offId, belts, name } }) => {
    if (!offId && !belts) throw new UserError("common.field.required", {}, "belts");
    return machines.changeDrive(actor, id, { offId, on: belts && { ...belts, name } });
  },
);

export const confirmDriveFitted = action(
  "signedIn",
  byId.extend({ orderedId: field.id, offId: optionalId }),
  ({ actor, input }) => confirmFitted(actor, input.id, input.orderedId, input.offId),
);

export const revokeMachineLabel = action("signedIn", byId, async ({ actor, input }) => {
  await machines.revokeLabel(actor, input.id);
  return { notice: { key: "machines.revoke.done" } };
});

export const removeMachine = action("signedIn", byId, async ({ actor, input }) => {
  const account = await machines.deleteMachine(actor, input.id);
  return { redirect: href("/machines", actor.role === "customer" ? {} : { account }) };
});

export const submitBeltChange = action(
  "signedIn",
  byId.extend({ dated: field.checkbox, day: field.optional(field.day, undefined) }),
  async ({ actor, input: { id, dated, day } }) => {
    if (dated && !day) throw new UserError("common.field.required", {}, "day");
    await logChange(await getOwnMachine(actor, id), actor.name, day);
  },
);

export const removeBeltChange = action(
  "signedIn",
  z.object({ eventId: serialField }),
  ({ actor, input }) => unlogChange(actor, input.eventId),
);

/** A draft for staff. For a customer a request or, when their button said so, an order. */
export const requestBelts = action(
  "signedIn",
  field.grouped(
    ["drive", "shown"],
    byId.extend({
      ...driveFields,
      order: field.checkbox,
      shown: z.record(z.guid(), z.string()),
      reference: field.optional(field.text(100), ""),
    }),
  ),
  async ({ actor, input }) => {
    const [machine, driveIds] = [await getOwnMachine(actor, input.id), drivesOf(input)];
    if (actor.role !== "customer")
      return { redirect: `/quotes/${await quoteBelts(actor, machine, driveIds)}` };
    if (input.order) {
      const id = await orderBelts(actor, machine, { ...input, driveIds });
      return id ? { redirect: `/quotes/${id}` } : { refusal: { key: "machines.belts.changed" } };
    }
    await askForBelts(actor, machine, { driveIds });
    return { notice: { key: "machines.belts.asked" } };
  },
);

export const submitSite = action(
  "signedIn",
  byId.extend({
    name: field.optional(field.text(), ""),
    addressId: field.optional(field.id, null),
  }),
  ({ actor, input }) =>
    saveSite(actor, input.id, { name: input.name, address: input.addressId }).then(saved),
);

export const addSiteAddress = action(
  "signedIn",
  addressSchema.omit({ kind: true }).extend(byId.shape),
  ({ actor, input: { id, ...address } }) => saveSite(actor, id, { address }),
);

export const requestSpares = action("signedIn", byId, async ({ actor, input }) => {
  const id = await quoteSpares(actor, input.id);
  return id ? { redirect: `/quotes/${id}` } : { notice: { key: "machines.belts.asked" } };
});
