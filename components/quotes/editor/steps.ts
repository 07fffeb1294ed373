// With JavaScript: what each press in the editor becomes.
import type { Step } from "@/components/quotes/state/draft-store";
import { entryField, type Editor } from "@/components/quotes/state/editor-context";
import type { Answer, Fields } from "@/components/quotes/state/post-draft";
import { addedKinds, lineIntents, type Intent } from "@/lib/desk/quotes/editor/intents";
import type { Suggestion } from "@/lib/desk/quotes/editor/suggestions";
import { lineField } from "@/lib/desk/quotes/lines/line-field";
import { shownAmounts } from "@/lib/desk/quotes/lines/typed-totals";
import { requestFileLimits } from "@/lib/formats/requests/limits";

type Control = HTMLInputElement | HTMLTextAreaElement;

/** The fields that do not save themselves and hold something: a new contact, a comment, the entry. */
export function heldControls(form: HTMLFormElement, { stored }: Pick<Editor, "stored">): Control[] {
  return [...form.querySelectorAll<Control>("input:not([type=hidden]), textarea")].filter(
    (control) =>
      !(control.name in stored) &&
      (control.type === "checkbox" ? (control as HTMLInputElement).checked : control.value.trim()),
  );
}

function setText(control: Control, text: string): void {
  if (control.type === "checkbox") Object.assign(control, { checked: false });
  else control.value = text;
  control.dispatchEvent(new Event("input", { bubbles: true }));
}

/** A step that has no field of its own to show its refusal beside. */
function sayRefusal({ store }: Editor, { state, shown }: Answer): void {
  if (!shown) store.say({ error: Object.values(state.fieldErrors ?? {})[0] ?? state.error });
}

/** A new line from the menu takes the focus where it is still empty, unless the typing has gone on. */
function focusNewLine({ shown }: Answer): void {
  const entry = entryField();
  if (!shown?.added || document.activeElement !== entry || entry?.value) return;
  const fields = ["description", "unitPrice"].map(
    (column) => entry?.form?.elements.namedItem(lineField(shown.added!, column)) as Control | null,
  );
  fields.find((field) => field?.value === "")?.focus();
}

/** Takes what is in the entry field, which is at once free for the next line. */
export function addFromEntry(editor: Editor, intent: Intent, suggestion?: Suggestion): void {
  const input = entryField()!;
  const entry = input.value.trim();
  setText(input, "");
  input.focus();
  const pick = Object.entries(suggestion?.pick ?? {}).map(([name, id]) => [name, String(id)]);
  const kind = addedKinds.find((one) => one === intent);
  editor.store.press({
    intent,
    fields: { entry, ...(Object.fromEntries(pick) as Fields) },
    label: suggestion?.name ?? (entry || (kind && editor.t(`editor.kinds.${kind}`))),
    then(answer) {
      sayRefusal(editor, answer);
      if (!answer.shown && !input.value) setText(input, entry);
      // The row is drawn first.
      setTimeout(() => {
        if (kind) focusNewLine(answer);
        if (document.activeElement === input) input.scrollIntoView({ block: "nearest" });
      });
    },
  });
}

function refuseLarge({ store, t }: Editor, fields: Fields): boolean {
  const max = requestFileLimits.megabytes;
  const large = fields.file instanceof File && fields.file.size > max * 1024 * 1024;
  if (large) store.say({ error: t("common.field.fileSize", { max }) });
  return large;
}

/** A customer's message that was pasted, or a file that was dropped. */
export function addMessage(editor: Editor, message: string | File): void {
  const fields: Fields = typeof message === "string" ? { paste: message } : { file: message };
  if (refuseLarge(editor, fields)) return;
  const label = typeof message === "string" ? editor.t("requests.field") : message.name;
  editor.store.press({
    intent: "paste",
    fields,
    label,
    then: (answer) => sayRefusal(editor, answer),
  });
}

/** A step that takes some of the held fields with it. They are emptied once it is done, unless typed in again. */
function pressWith(
  editor: Editor,
  step: Step,
  controls: Control[],
  done: (answer: Answer) => void,
): void {
  const { amounts, store } = editor;
  const held = controls.map((control) => ({ control, text: control.value }));
  const fields = Object.fromEntries(
    controls.map((one) => [one.name, (one as HTMLInputElement).files?.[0] ?? one.value]),
  );
  if (refuseLarge(editor, fields)) return;
  store.press({
    ...step,
    fields: { ...fields, amounts: amounts ? shownAmounts(amounts.totals, amounts.offered) : "" },
    then(answer) {
      if (!answer.shown && !answer.redirect) return;
      for (const { control, text } of held) if (control.value === text) setText(control, "");
      done(answer);
    },
  });
}

/** Which held fields a button takes. Those that end the editing take them all, so that nothing is left behind. */
function takenBy({ intent, target = "" }: Step): RegExp {
  if (intent === "paste") return /^(?:paste|file)$/;
  if (intent === "match") return new RegExp(`^${lineField(target, "code")}$`);
  return intent === "save" && target ? new RegExp(`^${target}`) : /./;
}

/** A button of the form. `done` is told of those that may have changed more than the editor shows. */
export function press(
  editor: Editor,
  form: HTMLFormElement,
  value: string,
  done: (answer: Answer) => void,
): void {
  const [intent, target, detail] = value.split(":") as [Intent, string?, string?];
  const step = { intent, target, detail };
  if (addedKinds.some((kind) => kind === intent)) return addFromEntry(editor, intent);
  if (intent === "overwrite" || (intent !== "paste" && lineIntents.some((one) => one === intent))) {
    // The row may be about to go, and the focus with it.
    if (["remove", "keepFree", "keepText"].includes(intent))
      entryField()?.focus({ preventScroll: true });
    return editor.store.press({ ...step, then: (answer) => sayRefusal(editor, answer) });
  }
  const controls = heldControls(form, editor).filter(({ name }) => takenBy(step).test(name));
  pressWith(editor, step, controls, done);
}

/** Enter in a held field presses the button that goes with it. */
export function buttonFor({ name }: Control): string {
  const [group = "", id] = name.split(".");
  return group === "line" ? `match:${id}` : `save:${group === "accountPrices" ? "account" : group}`;
}
