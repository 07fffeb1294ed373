import { cookies, headers } from "next/headers";
import { acceptedLocale, isLocale, type Locale } from "@/lib/formats/i18n/locales";
import { config } from "@/lib/platform/config";
import { currentActor } from "./session";

const cookieName = "entraxe.locale";
const yearSeconds = 365 * 24 * 3600;

async function chosenLocale(): Promise<Locale | undefined> {
  const chosen = (await cookies()).get(cookieName)?.value;
  return isLocale(chosen) ? chosen : undefined;
}

/** The language chosen in this browser, else the user's own, else the browser's. */
export async function currentLocale(): Promise<Locale> {
  return (await chosenLocale()) ?? (await currentActor())?.locale ?? browserLocale();
}

/** The language of whoever is at this browser, whichever user is signed in to it. */
export async function browserLocale(): Promise<Locale> {
  return (await chosenLocale()) ?? acceptedLocale((await headers()).get("accept-language"));
}

export async function rememberLocale(locale: Locale): Promise<void> {
  (await cookies()).set(cookieName, locale, {
    maxAge: yearSeconds,
    httpOnly: true,
    sameSite: "lax",
    secure: config().secure,
  });
}
