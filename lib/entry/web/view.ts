import { cache } from "react";
import { currentCompany, type Company } from "@/lib/desk/company/company";
import { formatter } from "@/lib/formats/i18n/format";
import { translator } from "@/lib/formats/i18n/translator";
import type { Words } from "@/lib/formats/i18n/words";
import { currentLocale } from "./locale";
import { currentVisit } from "./visit";

export type View = Words;

const visited = async (): Promise<Company | null> => (await currentVisit()).company;

const loaded = cache((): { view?: View } => ({}));

/** The words and formats of this request. */
export const loadView = cache(async (): Promise<View> => {
  const [locale, company] = await Promise.all([currentLocale(), currentCompany(visited)]);
  const regional = company ?? { currency: "EUR", timeZone: "UTC" };
  return (loaded().view = { locale, t: translator(locale), f: formatter(locale, regional) });
});

/**
 * The same for a server component, whose page or layout has loaded them. It need not be async:
 * React makes a task of each component that is, and a list has dozens.
 */
export function view(): View {
  const { view } = loaded();
  if (!view) throw new Error("No page or layout has awaited loadView()");
  return view;
}
