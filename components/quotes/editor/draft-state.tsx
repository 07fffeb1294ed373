"use client";

import { useContext, useEffect, useRef, useState, type ReactNode } from "react";
import { FormStateContext } from "@/components/form/live-form";
import { Notice } from "@/components/ui/notice";
import { versionField } from "@/lib/platform/forms/state";

interface BaseProps {
  version: number;
  fields: Record<string, string>;
  /** The ways out of a conflict. */
  children: ReactNode;
}

/**
 * Posts the version and the texts that the editing started from. A refused form keeps them with
 * its values: taking the draft's newer ones would hide a colleague's edit.
 */
export function DraftBase({ version, fields, children }: BaseProps): ReactNode {
  const { values, fieldErrors } = useContext(FormStateContext);
  const conflict = fieldErrors?.[versionField];
  const seen = { ...fields, ...JSON.parse(values?.seen ?? "{}") };
  return (
    <>
      <input type="hidden" name={versionField} value={values?.[versionField] ?? version} />
      <input type="hidden" name="seen" value={JSON.stringify(seen)} />
      {conflict && (
        <Notice tone="warn" role="alert">
          {conflict}
          <div className="flex flex-wrap items-center gap-x-4 gap-y-2 pt-2">{children}</div>
        </Notice>
      )}
    </>
  );
}

/** Says whether the figures shown include what is typed, and asks before leaving if they do not. */
export function SaveState(words: Record<"saved" | "unsaved" | "question", string>): ReactNode {
  const { question } = words;
  const { answerId = "", values, error, undelivered } = useContext(FormStateContext);
  const [typedAfter, setTypedAfter] = useState<string>();
  const ref = useRef<HTMLSpanElement>(null);
  const unsaved = typedAfter === answerId || values !== undefined || undelivered !== undefined;

  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const form = ref.current?.closest("form");
    form?.addEventListener("input", () => setTypedAfter(answerId), options);
    form?.addEventListener("submit", () => setTypedAfter(undefined), options);
    if (unsaved) {
      window.addEventListener("beforeunload", (event) => event.preventDefault(), options);
      // The router follows a link without unloading the page.
      const askFirst = (event: MouseEvent): void => {
        const link = (event.target as Element).closest("a[href^='/']:not([target])");
        if (link && !event.ctrlKey && !event.metaKey && !confirm(question)) event.preventDefault();
      };
      document.addEventListener("click", askFirst, options);
    }
    return () => listening.abort();
  }, [answerId, unsaved, question]);

  return (
    <span
      ref={ref}
      aria-live="polite"
      className={`text-xs font-medium ${unsaved ? "text-warn" : "text-good"}`}
    >
      {unsaved ? words.unsaved : answerId && !error && words.saved}
    </span>
  );
}
