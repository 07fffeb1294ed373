"use client";

import { useContext, useState, type ComponentProps, type FormEvent, type ReactNode } from "react";
import { FormStateContext } from "@/components/form/live-form";
import { SuggestInput } from "@/components/form/suggest-input";
import { readNewAccount, writeNewAccount } from "@/lib/desk/accounts/new-account-text";

type Props = ComponentProps<typeof SuggestInput> & {
  /** The words before and after the name in “Create ‘…’”. */
  createWords: string[];
};

/** The text, unless it is the label, name or number of an account that is being suggested. */
function unknownName({ value, list }: HTMLInputElement): string {
  const text = value.trim().toLowerCase();
  const known = [...(list?.options ?? [])]
    .map((option) => option.value.toLowerCase())
    .some(
      (label) => label === text || label.startsWith(`${text} (`) || label.endsWith(`(${text})`),
    );
  return known || readNewAccount(value) ? "" : value.trim();
}

/** Offers to create the account as its name is typed or, without JavaScript, once it is refused. */
export function AccountPicker({ createWords, className, ...field }: Props): ReactNode {
  const state = useContext(FormStateContext);
  const [typed, setTyped] = useState<{ name: string; answerId?: string }>();
  const posted = state.values?.[field.name]?.trim() ?? "";
  const wish = readNewAccount(posted);
  const refused = Boolean(state.fieldErrors?.[field.name]);
  const answered = wish?.name ?? (refused ? posted : "");
  const name = typed && typed.answerId === state.answerId ? typed.name : answered;
  const warned = name === answered && (refused || Boolean(wish?.warned));
  const shown = wish ? { ...state, values: { ...state.values, [field.name]: wish.name } } : state;
  const follow = ({ target }: FormEvent): void =>
    setTyped({ name: unknownName(target as HTMLInputElement), answerId: state.answerId });
  return (
    <div className={`flex min-w-0 flex-col gap-1 ${className ?? ""}`}>
      <div onInput={follow}>
        <FormStateContext value={shown}>
          <SuggestInput {...field} />
        </FormStateContext>
      </div>
      {name && (
        <label className="flex min-h-6 w-fit items-center gap-2 font-medium text-accent">
          {/* Ticked, it is posted after the text and under the same name, so it takes its place. */}
          <input
            key={state.answerId}
            type="checkbox"
            name={field.name}
            value={writeNewAccount({ name, warned })}
            defaultChecked={Boolean(wish) && !refused}
            className="size-4 shrink-0 accent-accent"
          />
          <span className="min-w-0 wrap-anywhere">{createWords.join(name)}</span>
        </label>
      )}
    </div>
  );
}
