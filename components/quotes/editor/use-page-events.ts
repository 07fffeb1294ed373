import { useEffect, useEffectEvent, type RefObject } from "react";
import type { Editor } from "@/components/quotes/state/editor-context";
import { textsOf } from "@/components/quotes/state/edits";
import { addMessage, heldControls } from "./steps";

/** What the editor hears from the whole page: a dropped file, Ctrl+Z, and leaving. */
export function usePageEvents(editor: Editor, form: RefObject<HTMLFormElement | null>): void {
  const { store, t, edits, steps, failure, draft } = editor;
  /** What will not save itself. */
  const isStuck = (): boolean =>
    Boolean(failure) ||
    Object.keys(textsOf(edits, "refused")).length > 0 ||
    heldControls(form.current!, editor).length > 0;

  const unload = useEffectEvent((event: Event) => {
    const saving = steps.length > 0 || Object.keys(textsOf(edits, "typed")).length > 0;
    if (saving || isStuck()) event.preventDefault();
  });
  // The router follows a link without unloading the page, so what is under way goes on.
  const follow = useEffectEvent((event: MouseEvent) => {
    const link = (event.target as Element).closest("a[href^='/']:not([target])");
    if (link && !event.ctrlKey && !event.metaKey && isStuck() && !confirm(t("editor.leave")))
      event.preventDefault();
  });
  const drop = useEffectEvent((event: DragEvent) => {
    const { dataTransfer, target } = event;
    if (!dataTransfer?.types.includes("Files") || (target as Element).matches("[type=file]"))
      return;
    event.preventDefault();
    if (event.type === "drop") for (const file of dataTransfer.files) addMessage(editor, file);
  });
  const undo = useEffectEvent((event: KeyboardEvent) => {
    if (event.key !== "z" || !(event.ctrlKey || event.metaKey) || event.shiftKey) return;
    // In a field that is being typed in, the keys undo the typing.
    const { name = "", value, tagName } = event.target as HTMLInputElement;
    const typing = name in editor.stored ? name in edits : tagName !== "BUTTON" && Boolean(value);
    if (typing || (!draft.undo && steps.length === 0)) return;
    event.preventDefault();
    store.press({ intent: "undo" });
  });

  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    window.addEventListener("beforeunload", unload, options);
    window.addEventListener("online", () => void store.save(), options);
    document.addEventListener("click", follow, options);
    document.addEventListener("dragover", drop, options);
    document.addEventListener("drop", drop, options);
    document.addEventListener("keydown", undo, options);
    return () => listening.abort();
  }, [store]);
}
