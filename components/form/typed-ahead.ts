// An answer draws a form's fields again. What was typed while it was awaited, and the focus, are put back.
type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

interface Wait {
  form: HTMLFormElement;
  path: string;
  /** A copy of each control that was changed, by `keyOf`. */
  typed: Map<string, Control>;
  focused: Element | null;
  listening: AbortController;
}

/** A redirect replaces the form itself, so this is kept outside React. */
const waits = new Set<Wait>();

function controlsOf(form: HTMLFormElement): Control[] {
  return [...form.querySelectorAll<Control>("input:not([type=hidden]), textarea, select")];
}

function keyOf(control: Control): string {
  return control.type === "checkbox" ? `${control.name}=${control.value}` : control.name;
}

function sameControl(form: HTMLFormElement, old: Control): Control | undefined {
  return controlsOf(form).find(
    (one) => keyOf(one) === keyOf(old) && (old.type !== "radio" || one.value === old.value),
  );
}

function copyValue(from: Control, to: Control): Control {
  const { type, checked, files, value } = from as HTMLInputElement;
  if (type === "checkbox" || type === "radio") return Object.assign(to, { checked });
  return Object.assign(to, type === "file" ? { files } : { value });
}

function end(wait: Wait): void {
  wait.listening.abort();
  waits.delete(wait);
}

/** Call it as the form is sent. */
export function watchTyping(form: HTMLFormElement): void {
  for (const old of waits) if (old.form === form || !old.form.isConnected) end(old);
  const wait: Wait = {
    form,
    path: location.pathname,
    typed: new Map(),
    focused: document.activeElement,
    listening: new AbortController(),
  };
  const { signal } = wait.listening;
  const remember = ({ target }: Event): void => {
    const control = target as Control;
    wait.typed.set(keyOf(control), copyValue(control, control.cloneNode(true) as Control));
  };
  form.addEventListener("input", remember, { signal });
  document.addEventListener("focusin", ({ target }) => (wait.focused = target as Element), {
    signal,
  });
  waits.add(wait);
}

/** The same form, or the one that a redirect to the same page has put in its place. */
function isFor(wait: Wait, form: HTMLFormElement): boolean {
  if (wait.form === form) return true;
  const replaced = !wait.form.isConnected && wait.path === location.pathname;
  const firstName = (one: HTMLFormElement): string | undefined => controlsOf(one)[0]?.name;
  return replaced && wait.typed.size > 0 && firstName(wait.form) === firstName(form);
}

function restoreFocus(form: HTMLFormElement, old: Element | null): void {
  if (!old?.matches("input, textarea, select") || old.isConnected) return;
  const control = sameControl(form, old as Control);
  control?.focus({ preventScroll: true });
  const { selectionStart, selectionEnd } = old as HTMLInputElement;
  if (typeof selectionStart === "number") {
    (control as HTMLInputElement | undefined)?.setSelectionRange(selectionStart, selectionEnd);
  }
}

/** Call it once the answer is drawn. True if anything had been typed meanwhile. */
export function restoreTyping(form: HTMLFormElement): boolean {
  for (const old of waits) if (old.path !== location.pathname) end(old);
  const wait = [...waits].find((one) => isFor(one, form));
  if (!wait) return false;
  end(wait);
  for (const typed of wait.typed.values()) {
    const control = sameControl(form, typed);
    if (!control) continue;
    copyValue(typed, control);
    // React hears no event while it is drawing.
    queueMicrotask(() => control.dispatchEvent(new Event("input", { bubbles: true })));
  }
  restoreFocus(form, wait.focused);
  return wait.typed.size > 0;
}
