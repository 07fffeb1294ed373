import { cache } from "react";
import { currentCompany } from "@/lib/desk/company/company";
import { formatter } from "@/lib/formats/i18n/format";
import { translator } from "@/lib/formats/i18n/translator";
import type { Words } from "@/lib/formats/i18n/words";
import { currentLocale } from "./locale";

export type View = Words;

/** The words and formats of this request, for any server component. */
export const view = cache(async (): Promise<View> => {
  const [locale, company] = await Promise.all([currentLocale(), currentCompany()]);
  const regional = company ?? { currency: "EUR", timeZone: "UTC" };
  return { locale, t: translator(locale), f: formatter(locale, regional) };
});
