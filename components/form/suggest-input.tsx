"use client";

import { useId, useState, type ComponentProps, type ReactNode } from "react";
import { Input } from "./fields";
import { useSuggestions } from "./use-suggestions";

type Props = ComponentProps<typeof Input> & {
  /** Offered at first, and all that is offered without JavaScript. */
  initial: string[];
  /** Answers `?q=` with a JSON array of suggestions. */
  source: string;
};

export function SuggestInput({ initial, source, ...field }: Props): ReactNode {
  const listId = useId();
  const [typed, setTyped] = useState("");
  const suggestions = useSuggestions<string>(source, typed)?.suggestions ?? initial;

  return (
    <>
      <Input {...field} list={listId} onInput={(event) => setTyped(event.currentTarget.value)} />
      <datalist id={listId}>
        {(typed ? suggestions : initial).map((suggestion) => (
          <option key={suggestion} value={suggestion} />
        ))}
      </datalist>
    </>
  );
}
