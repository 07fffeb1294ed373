"use server";

import { z } from "zod";
import { driveFields, drivesOf } from "@/lib/desk/machines/belts-form";
import { logChange } from "@/lib/desk/machines/log-change";
import { askForBelts } from "@/lib/desk/machines/order-belts";
import { labelAction } from "@/lib/entry/web/label";
import * as field from "@/lib/platform/forms/fields";

export const askByLabel = labelAction(
  field.grouped(
    ["drive"],
    z.object({ ...driveFields, name: field.text(100), phone: field.optional(field.text(40), "") }),
  ),
  async ({ machine, input }) => {
    const visitor = { role: "guest", name: input.name, email: "" } as const;
    await askForBelts(visitor, machine, { driveIds: drivesOf(input), note: input.phone });
    return { notice: { key: "machines.belts.asked" } };
  },
);

export const logChangeByLabel = labelAction(z.object({}), ({ machine }) => logChange(machine, ""));
