import type { Locale } from "@/lib/formats/i18n/locales";
import { translator } from "@/lib/formats/i18n/translator";

const { LC_ALL, LC_MESSAGES, LANG } = process.env;

/** The terminal's language. */
export const locale: Locale = (LC_ALL || LC_MESSAGES || LANG)?.startsWith("fr") ? "fr" : "en";

export const t = translator(locale);
