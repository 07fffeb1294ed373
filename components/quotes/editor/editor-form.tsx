"use client";

import { useRouter } from "next/navigation";
import {
  useActionState,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type ReactNode,
  type SubmitEvent,
} from "react";
import { createTranslator, type AbstractIntlMessages } from "use-intl/core";
import { SelfSavingContext } from "@/components/form/fields";
import { FormStateContext } from "@/components/form/live-form";
import { useHydrated } from "@/components/form/use-hydrated";
import { EditorContext, entryField, type Editor } from "@/components/quotes/state/editor-context";
import type { EditorState } from "@/components/quotes/state/editor-state";
import { textsOf, type Edits } from "@/components/quotes/state/edits";
import type { Answer } from "@/components/quotes/state/post-draft";
import { typedAmounts } from "@/lib/desk/quotes/lines/typed-totals";
import { formatter, type Regional } from "@/lib/formats/i18n/format";
import type { Locale } from "@/lib/formats/i18n/locales";
import type { Translate } from "@/lib/formats/i18n/translator";
import type { FormAction, FormState } from "@/lib/platform/forms/state";
import { EditorLayout, type LayoutProps } from "./editor-layout";
import { PlainFields } from "./plain-fields";
import { buttonFor, heldControls, press } from "./steps";
import { useDraftStore } from "./use-draft-store";
import { usePageEvents } from "./use-page-events";

interface Props extends Pick<LayoutProps, "usual" | "children"> {
  initial: EditorState;
  locale: Locale;
  regional: Regional;
  messages: AbstractIntlMessages;
  /** Posted by the browser itself, when there is no JavaScript or until it has loaded. */
  action: FormAction;
  rendering: string;
}

/** The texts of a form that was refused without JavaScript, where they differ from those that it showed. */
function refusedTexts({ values = {} }: FormState): Record<string, string> {
  const seen = JSON.parse(values.seen ?? "{}") as Record<string, string>;
  return Object.fromEntries(
    Object.entries(values).filter(([name, text]) => name in seen && text !== seen[name]),
  );
}

function errorsOf(edits: Edits): Record<string, string> {
  return Object.fromEntries(
    Object.entries(edits).flatMap(([name, { error }]) => (error ? [[name, error]] : [])),
  );
}

export function EditorForm(props: Props): ReactNode {
  const { initial, locale, regional, messages, action, rendering, usual, children } = props;
  const t = useMemo(() => createTranslator({ locale, messages }) as Translate, [locale, messages]);
  const words = { t, f: formatter(locale, regional), locale };
  const [served, post] = useActionState(action, {});
  const [store, snapshot] = useDraftStore(initial, words);
  const [holding, setHolding] = useState(false);
  const scripted = useHydrated();
  const router = useRouter();
  const form = useRef<HTMLFormElement>(null);

  const { draft, stored, edits } = snapshot;
  const answer = scripted ? snapshot.answer : served;
  const typed = scripted ? textsOf(edits) : refusedTexts(served);
  const amounts = typedAmounts(
    draft,
    scripted ? textsOf(edits, "typed", "refused") : typed,
    locale,
  );
  const editor: Editor = { ...words, ...snapshot, answer, store, amounts, scripted };
  usePageEvents(editor, form);

  // What was typed before the script arrived.
  useLayoutEffect(() => {
    for (const [name, text] of new FormData(form.current!)) {
      const known = store.snapshot().edits[name]?.text ?? store.snapshot().stored[name];
      const own = String(text).replaceAll("\r\n", "\n");
      if (known !== undefined && own !== known.replaceAll("\r\n", "\n")) store.type(name, own);
    }
    if (served.error && !served.values) store.say(served);
  }, [store, served]);

  function showRest({ redirect }: Answer): void {
    if (redirect && redirect !== location.pathname) router.push(redirect);
    else if (redirect) scrollTo(0, 0);

    // The status, the customer and the history are drawn by the server.
    router.refresh();
  }

  function onSubmit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const value = event.nativeEvent.submitter?.getAttribute("value") ?? "save";
    const field = document.activeElement as HTMLInputElement;
    if (value !== "save") press(editor, event.currentTarget, value, showRest);
    else if (field.name in stored)
      entryField()?.focus({ preventScroll: !field.closest("[data-block]") });
    else if (field.name) press(editor, event.currentTarget, buttonFor(field), showRest);
  }

  const state: FormState = {
    values: scripted ? undefined : served.values,
    fieldErrors: { ...answer.fieldErrors, ...errorsOf(edits) },
  };
  return (
    <form
      ref={form}
      action={post}
      onSubmit={onSubmit}
      onBlur={({ target }) => store.leave(target.getAttribute("name") ?? "")}
      onInput={({ currentTarget }) =>
        setHolding(heldControls(currentTarget, editor).some(({ name }) => name !== "entry"))
      }
      noValidate
      className="flex flex-col gap-4 **:scroll-mt-20 **:scroll-mb-28 [&_select]:truncate"
    >
      {/* Enter presses a form's first button, which must not be one that removes or sends. */}
      <button name="intent" value="save" tabIndex={-1} aria-hidden className="sr-only" />
      <EditorContext value={editor}>
        {!scripted && <PlainFields served={served} rendering={rendering} />}
        <SelfSavingContext value={{ values: { ...stored, ...typed }, type: store.type }}>
          <FormStateContext value={state}>
            <EditorLayout usual={usual} holding={holding} answered={Boolean(served.answerId)}>
              {children}
            </EditorLayout>
          </FormStateContext>
        </SelfSavingContext>
      </EditorContext>
    </form>
  );
}
