export const locales = ["en", "fr"] as const;
export type Locale = (typeof locales)[number];

export function isLocale(value: unknown): value is Locale {
  return locales.includes(value as Locale);
}

/** The region decides number and date formats: English here means day before month. */
export const intlLocales: Record<Locale, string> = { en: "en-GB", fr: "fr-FR" };

/** The first of our languages in an Accept-Language header, else English. */
export function acceptedLocale(header: string | null): Locale {
  const tags = header?.split(",") ?? [];
  return tags.map((tag) => tag.trim().slice(0, 2).toLowerCase()).find(isLocale) ?? "en";
}
