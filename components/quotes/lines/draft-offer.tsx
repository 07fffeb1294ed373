import type { ReactNode } from "react";
import { Select } from "@/components/form/fields";
import { Badge } from "@/components/ui/badge";
import { option } from "@/lib/desk/quotes/lines/options";
import { pageWords } from "@/lib/entry/web/words";
import { MoveButton } from "./move-button";

export interface Offering {
  /** "Alternative A", "Option 1", or nothing when it is included. */
  label: string | undefined;
  /** What it can be made into. Absent unless the quote is being arranged. */
  choices: string[] | undefined;
}

interface Props extends Offering {
  of: "line" | "drive";
  id: string;
  name: string;
  choice: string;
  movable: boolean;
}

/** Under a drive or line: how it is offered and, while arranging, the controls to change that and move it. */
export function DraftOffer(props: Props): ReactNode {
  const { of, id, name, choice, label, choices, movable } = props;
  if (!label && !(choices && (movable || choices.length > 0))) return null;
  const { t } = pageWords();
  const word = (value: string): string =>
    value === "" || value === option
      ? t(`quotes.arrange.${value || "included"}`)
      : t("quotes.arrange.alternative", { choice: value });
  return (
    <div className="col-span-full flex flex-wrap items-center gap-2 xl:col-start-2 xl:pl-2.75">
      {choices &&
        movable &&
        (["up", "down"] as const).map((way) => (
          <MoveButton
            key={way}
            way={way}
            target={id}
            label={t(`quotes.arrange.${way}`, { name })}
          />
        ))}
      {choices && choices.length > 0 && (
        <Select
          name={`${of}.${id}.choice`}
          label={t("quotes.arrange.offered")}
          labelHidden
          defaultValue={choice}
          options={choices.map((value) => ({ value, label: word(value) }))}
        />
      )}
      {label && <Badge tone="accent">{label}</Badge>}
    </div>
  );
}
