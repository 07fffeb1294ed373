"use server";

import { z } from "zod";
import { logoLimits, removeLogo, saveLogo } from "@/lib/desk/company/logo";
import {
  identitySchema,
  quotingSchema,
  sizingSchema,
  termsSchema,
} from "@/lib/desk/company/schema";
import { saveSettings, saveTerms } from "@/lib/desk/company/settings";
import * as field from "@/lib/platform/forms/fields";
import { saved } from "@/lib/platform/forms/state";
import { action } from "@/lib/entry/web/action";

export const submitIdentity = action("manager", identitySchema, ({ actor, input }) =>
  saveSettings(actor, input).then(saved),
);

export const submitQuoting = action("manager", quotingSchema, ({ actor, input }) =>
  saveSettings(actor, input).then(saved),
);

export const submitSizingRules = action("manager", sizingSchema, ({ actor, input }) =>
  saveSettings(actor, input).then(saved),
);

export const submitTerms = action("manager", termsSchema, ({ actor, input }) =>
  saveTerms(actor, input).then(saved),
);

export const uploadLogo = action(
  "manager",
  z.object({ logo: field.file(logoLimits.megabytes) }),
  async ({ actor, input }) =>
    saveLogo(actor, new Uint8Array(await input.logo.arrayBuffer())).then(saved),
);

export const deleteLogo = action("manager", z.object({}), ({ actor }) => removeLogo(actor));
