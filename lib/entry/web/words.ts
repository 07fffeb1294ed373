import { cache } from "react";
import { currentCompany, type Company } from "@/lib/desk/company/company";
import { formatter } from "@/lib/formats/i18n/format";
import { translator } from "@/lib/formats/i18n/translator";
import type { Words } from "@/lib/formats/i18n/words";
import { currentLocale } from "./locale";
import { currentVisit } from "./visit";

const visited = async (): Promise<Company | null> => (await currentVisit()).company;

const loaded = cache((): { words?: Words } => ({}));

/** The words and formats of this request. */
export const loadWords = cache(async (): Promise<Words> => {
  const [locale, company] = await Promise.all([currentLocale(), currentCompany(visited)]);
  const regional = company ?? { currency: "EUR", timeZone: "UTC" };
  return (loaded().words = { locale, t: translator(locale), f: formatter(locale, regional) });
});

/**
 * The same for a server component, whose page or layout has loaded them. It need not be async:
 * React makes a task of each component that is, and a list has dozens.
 */
export function pageWords(): Words {
  const { words } = loaded();
  if (!words) throw new Error("No page or layout has awaited loadWords()");
  return words;
}
