import { cookies, headers } from "next/headers";
import { acceptedLocale, isLocale, type Locale } from "@/lib/formats/i18n/locales";
import { config } from "@/lib/platform/config";
import { currentActor } from "./session";

const cookieName = "entraxe.locale";
const yearSeconds = 365 * 24 * 3600;

/** The language chosen in this browser, else the user's own, else the browser's. */
export async function currentLocale(): Promise<Locale> {
  const chosen = (await cookies()).get(cookieName)?.value;
  if (isLocale(chosen)) return chosen;
  const actor = await currentActor();
  if (actor) return actor.locale;
  return acceptedLocale((await headers()).get("accept-language"));
}

export async function rememberLocale(locale: Locale): Promise<void> {
  (await cookies()).set(cookieName, locale, {
    maxAge: yearSeconds,
    httpOnly: true,
    sameSite: "lax",
    secure: config().secure,
  });
}
