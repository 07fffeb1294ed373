import type { ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { pageWords } from "@/lib/entry/web/words";

interface Props {
  lists: { name: string }[];
  defaultValue?: string;
}

/** Names a price list: one that exists, or a new one. */
export function ListField({ lists, defaultValue }: Props): ReactNode {
  const { t } = pageWords();
  return (
    <>
      <Input
        name="list"
        label={t("prices.lists.name")}
        hint={t("prices.lists.nameHint")}
        list="price-lists"
        defaultValue={defaultValue}
        className="max-w-md"
        required
      />
      <datalist id="price-lists">
        {lists.map(({ name }) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </>
  );
}
