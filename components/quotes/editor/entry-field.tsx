import { Plus } from "lucide";
import {
  useContext,
  useId,
  useState,
  type ClipboardEvent,
  type KeyboardEvent,
  type ReactNode,
} from "react";
import { FormStateContext } from "@/components/form/live-form";
import { useSuggestions } from "@/components/form/use-suggestions";
import { useEditor, type Editor } from "@/components/quotes/state/editor-context";
import { IntentButton } from "@/components/quotes/state/intent";
import { Icon } from "@/components/ui/icon";
import { bringIntoView } from "@/components/ui/menu";
import { quoteLimits } from "@/lib/desk/quotes/base/limits";
import type { Suggestion } from "@/lib/desk/quotes/editor/suggestions";
import { blockOf } from "@/lib/desk/quotes/lines/lines";
import { endOfGoods } from "@/lib/desk/quotes/lines/order";
import { AddMenu } from "./add-menu";
import { addFromEntry, addMessage } from "./steps";
import { SuggestionRow } from "./suggestion-row";

interface Props {
  /** What the account orders most. */
  usual: Suggestion[];
  autoFocus: boolean;
}

/** The quantity of the last goods, above any carriage or fee. A line that is still on its way has none yet. */
function focusLastQuantity(form: HTMLFormElement, { draft: { lines }, steps }: Editor): void {
  const last = lines[endOfGoods(lines) - 1];
  if (!last || steps.some(({ label }) => label)) return;
  const input = form.querySelector<HTMLInputElement>(
    `[data-block="${blockOf(last)}"] input[name$=".quantity"]`,
  );
  input?.focus();
  input?.select();
}

/** The one field that adds to a draft. It is never drawn again, so it keeps its text and the focus. */
export function EntryField({ usual, autoFocus }: Props): ReactNode {
  const editor = useEditor();
  const { t, draft, steps, scripted } = editor;
  const { values, fieldErrors } = useContext(FormStateContext);
  const id = useId();
  const empty = draft.lines.length + steps.length === 0;
  const [text, setText] = useState("");
  const [open, setOpen] = useState(autoFocus && empty);
  const [active, setActive] = useState(-1);
  const found = useSuggestions<Suggestion>(`/quotes/${draft.id}/suggestions`, text);
  const suggestions = !open || !scripted ? [] : text ? (found?.suggestions ?? []) : usual;
  // Those of an earlier text stay in sight while the next are on their way, but cannot be chosen.
  const current = !text || found?.text === text;

  function add(suggestion?: Suggestion): void {
    addFromEntry(editor, "add", suggestion);
    setOpen(false);
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const { key, currentTarget: input } = event;
    if (event.nativeEvent.isComposing || !["Enter", "Escape", "ArrowDown", "ArrowUp"].includes(key))
      return;
    event.preventDefault();
    const chosen = current ? suggestions[active] : undefined;
    if (key === "Enter" && (chosen || input.value.trim())) add(chosen);
    if (key === "Escape") setOpen(false);
    if (key === "ArrowDown") {
      setActive(open && current ? Math.min(active + 1, suggestions.length - 1) : text ? -1 : 0);
      setOpen(true);
    }
    if (key === "ArrowUp" && chosen) setActive(active - 1);
    else if (key === "ArrowUp") focusLastQuantity(input.form!, editor);
  }

  /** Several lines, or a long one, are a customer's message. */
  function onPaste(event: ClipboardEvent): void {
    const [file] = event.clipboardData.files;
    const paste = event.clipboardData.getData("text/plain");
    const isMessage = /[\n\t]/.test(paste.trim()) || paste.length > quoteLimits.entry / 4;
    if (!isMessage && (paste || !file)) return;
    event.preventDefault();
    addMessage(editor, isMessage ? paste : file!);
    setOpen(false);
  }

  return (
    <div
      className={`flex flex-wrap items-start gap-2 rounded-b-lg bg-canvas/60 p-3 ${empty ? "rounded-t-lg" : "border-t border-line @2xl:pl-7"}`}
    >
      <div className="relative min-w-0 flex-1">
        <input
          name="entry"
          aria-label={t("editor.entry.label")}
          placeholder={t("editor.entry.placeholder")}
          defaultValue={scripted ? undefined : values?.entry}
          maxLength={quoteLimits.entry}
          autoFocus={autoFocus}
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          enterKeyHint="enter"
          aria-invalid={!scripted && fieldErrors?.entry ? true : undefined}
          {...(scripted
            ? {
                role: "combobox",
                "aria-expanded": suggestions.length > 0,
                "aria-controls": id,
                "aria-autocomplete": "list",
              }
            : { list: id })}
          aria-activedescendant={suggestions[active] ? `${id}-${active}` : undefined}
          onInput={({ currentTarget: { value } }) => {
            setText(value.trim());
            setOpen(value.trim() !== "");
            setActive(-1);
          }}
          onClick={() => setOpen(true)}
          onBlur={() => setOpen(false)}
          onKeyDown={onKeyDown}
          onPaste={onPaste}
          className="control min-h-10"
        />
        {scripted ? (
          <ul
            id={id}
            ref={text && suggestions.length > 0 ? bringIntoView : undefined}
            role="listbox"
            aria-label={t("editor.entry.suggestions")}
            hidden={suggestions.length === 0}
            className={`absolute z-20 mt-1 max-h-80 w-full max-w-3xl min-w-[min(30rem,calc(100vw-3.5rem))] overflow-y-auto **:scroll-m-1 rounded-lg border border-line bg-white p-1 shadow-lg ${current ? "" : "*:opacity-50"}`}
          >
            {!text && (
              <li role="presentation" className="px-2 py-1 text-xs font-medium text-muted">
                {t("editor.entry.usual")}
              </li>
            )}
            {suggestions.map((suggestion, index) => (
              <li
                key={JSON.stringify(suggestion.pick)}
                id={`${id}-${index}`}
                role="option"
                aria-selected={index === active}
                ref={index === active ? bringIntoView : undefined}
                onMouseDown={(event) => event.preventDefault()}
                onClick={() => add(suggestion)}
                className="grid cursor-pointer grid-cols-[minmax(0,1fr)_auto] gap-x-3 rounded-md px-2 py-1 hover:bg-canvas aria-selected:bg-accent-soft"
              >
                <SuggestionRow {...suggestion} />
              </li>
            ))}
          </ul>
        ) : (
          <datalist id={id}>
            {usual.map(({ name, article }) => (
              <option
                key={article?.code}
                value={article?.code}
                label={`${name} ${article?.brand}`}
              />
            ))}
          </datalist>
        )}
        {!scripted && fieldErrors?.entry && (
          <p className="pt-1 text-xs font-medium text-bad">{fieldErrors.entry}</p>
        )}
      </div>
      {!scripted && (
        <IntentButton intent="add" className="min-h-10">
          <Icon of={Plus} />
          {t("editor.entry.add")}
        </IntentButton>
      )}
      <AddMenu />
      {empty && <p className="w-full text-xs text-muted">{t("editor.entry.help")}</p>}
    </div>
  );
}
