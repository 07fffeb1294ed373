import type { Filter } from "@/components/ui/list";
import { articleFilters } from "@/lib/desk/catalogue/articles/list-articles";
import type { Translate } from "@/lib/formats/i18n/translator";

export function listFilters(t: Translate, lists: { id: number; name: string }[]): Filter[] {
  const only = {
    name: "only",
    label: t("prices.filter.label"),
    options: [
      { value: "", label: t("prices.filter.all") },
      ...articleFilters.map((value) => ({ value, label: t(`prices.filter.${value}`) })),
    ],
  };
  const list = {
    name: "list",
    label: t("prices.lists.name"),
    options: [
      { value: "", label: t("prices.filter.allLists") },
      ...lists.map(({ id, name }) => ({ value: String(id), label: name })),
    ],
  };
  return lists.length > 1 ? [only, list] : [only];
}
