"use server";

import { z } from "zod";
import * as field from "@/lib/platform/forms/fields";
import { locales } from "@/lib/formats/i18n/locales";
import { setLanguage } from "@/lib/desk/users/set-language";
import { publicAction } from "@/lib/entry/web/action";
import { rememberLocale } from "@/lib/entry/web/locale";
import { signOut } from "@/lib/entry/web/session";
import { currentActor } from "@/lib/entry/web/visit";
import { localPath } from "@/lib/formats/url";

export const switchLanguage = publicAction(
  z.object({ locale: field.choice(locales), path: z.string().optional() }),
  async ({ input }) => {
    await rememberLocale(input.locale);
    const actor = await currentActor();
    if (actor) await setLanguage(actor, input.locale);
    return { redirect: localPath(input.path) };
  },
);

export const leave = publicAction(z.object({}), async () => {
  await signOut();
  return { redirect: "/sign-in" };
});
