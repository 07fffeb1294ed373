"use server";

import { z } from "zod";
import { authenticate } from "@/lib/platform/auth/authenticate";
import { setUp } from "@/lib/desk/company/set-up";
import { demoRoles, demoUserId } from "@/lib/entry/demo/sign-in";
import * as field from "@/lib/platform/forms/fields";
import { requestReset, setPasswordByLink } from "@/lib/desk/users/passwords";
import { publicAction } from "@/lib/entry/web/action";
import { browserLocale, rememberLocale } from "@/lib/entry/web/locale";
import { clientAddress } from "@/lib/entry/web/request";
import { signIn } from "@/lib/entry/web/session";
import { localPath } from "@/lib/formats/url";

const next = z.string().optional().transform(localPath);
const token = field.text();

export const signInWithPassword = publicAction(
  z.object({ email: field.email, password: field.password, next }),
  async ({ input }) => {
    await signIn(await authenticate(input, clientAddress()));
    return { redirect: input.next };
  },
);

export const signInToDemo = publicAction(
  z.object({ demoRole: field.choice(demoRoles), next }),
  async ({ input, locale }) => {
    await signIn(await demoUserId(input.demoRole));
    await rememberLocale(locale);
    return { redirect: input.next };
  },
);

export const askForReset = publicAction(z.object({ email: field.email }), async ({ input }) => {
  await requestReset(input.email, clientAddress());
  return { notice: { key: "auth.forgot.asked" } };
});

export const setPassword = publicAction(
  z.object({ token, password: field.newPassword }),
  async ({ input }) => {
    await signIn(await setPasswordByLink(input.token, input.password, await browserLocale()));
    return { redirect: "/" };
  },
);

export const createInstallation = publicAction(
  z.object({
    token,
    company: field.text(),
    name: field.text(),
    email: field.email,
    password: field.newPassword,
  }),
  async ({ input, locale }) => {
    await signIn(await setUp({ ...input, locale }));
    return { redirect: "/settings" };
  },
);
