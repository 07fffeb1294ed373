import { cookies, headers } from "next/headers";
import { linkLocale } from "@/lib/desk/quotes/guests/open-link";
import { guestQuotePath } from "@/lib/desk/quotes/delivery/quote-links";
import { acceptedLocale, isLocale, type Locale } from "@/lib/formats/i18n/locales";
import { config } from "@/lib/platform/config";
import { currentPath } from "./request";
import { currentActor } from "./visit";

const cookieName = "entraxe.locale";
const yearSeconds = 365 * 24 * 3600;

async function chosenLocale(): Promise<Locale | undefined> {
  const chosen = (await cookies()).get(cookieName)?.value;
  return isLocale(chosen) ? chosen : undefined;
}

/** What a quote's link opens is in the language of that quote, like the paper on it. */
async function guestLocale(): Promise<Locale | undefined> {
  const [path, query] = currentPath().split("?");
  const token = path === guestQuotePath && new URLSearchParams(query).get("token");
  return token ? linkLocale(token) : undefined;
}

/** The language chosen in this browser, else the user's own, else the browser's. */
export async function currentLocale(): Promise<Locale> {
  return (
    (await guestLocale()) ??
    (await chosenLocale()) ??
    (await currentActor())?.locale ??
    browserLocale()
  );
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
