"use client";

import { createContext, useLayoutEffect, useRef, type ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import type { FormAction, FormState } from "@/lib/platform/forms/state";
import { restoreTyping } from "./typed-ahead";
import { UndeliveredNotice } from "./undelivered";
import { useDelivery } from "./use-delivery";

export const FormStateContext = createContext<FormState>({});

export interface LiveFormProps {
  action: FormAction;
  /** For buttons that stand outside the form. */
  id?: string;
  /** Replaces the default layout, a column of fields. */
  className?: string;
  /** Folds the form behind this label. It unfolds to show an answer. */
  summary?: ReactNode;
  /** What to show before any answer, such as the faults of values that came in the address. */
  initial?: FormState;
  children: ReactNode;
}

function Answer({ state }: { state: FormState }): ReactNode {
  if (!state.error && !state.notice) return null;
  return (
    <div className="col-span-full w-full">
      <Notice tone={state.error ? "bad" : "good"} role={state.error ? "alert" : "status"}>
        {state.error ?? state.notice}
        {state.secret && (
          <code className="mt-2 block rounded bg-white p-2 text-xs break-all text-ink select-all">
            {state.secret}
          </code>
        )}
      </Notice>
    </div>
  );
}

export function LiveForm(props: LiveFormProps): ReactNode {
  const { action, id, className, summary, initial = {}, children } = props;
  const { state, post, onSubmit, retry } = useDelivery(action, initial);
  const ref = useRef<HTMLFormElement>(null);

  useLayoutEffect(() => {
    const stillTyping = restoreTyping(ref.current!);
    if (!state.answerId && !state.undelivered) return;
    const invalid = ref.current?.querySelector<HTMLElement>("[aria-invalid=true]");
    const answer = ref.current?.querySelector("[role=alert], [role=status]");
    if (stillTyping) return;
    if (invalid && !state.undelivered) invalid.focus();
    else answer?.scrollIntoView({ block: "nearest" });
  }, [state]);

  const form = (
    <form
      ref={ref}
      id={id}
      action={post}
      onSubmit={onSubmit}
      noValidate
      className={className ?? "flex flex-col gap-4"}
    >
      {state.undelivered ? (
        <UndeliveredNotice why={state.undelivered} retry={retry} />
      ) : (
        <Answer state={state} />
      )}
      <FormStateContext value={state}>{children}</FormStateContext>
    </form>
  );
  if (!summary) return form;
  return (
    <details open={Boolean(state.error ?? state.notice ?? state.undelivered)}>
      <summary className="w-fit py-1 font-medium text-accent">{summary}</summary>
      <div className="pt-3">{form}</div>
    </details>
  );
}
