"use client";

import { useState, type FormEvent, type ReactNode } from "react";
import { Notice } from "@/components/ui/notice";

interface Props {
  form: ReactNode;
  /** Says that the answer is for the values as they were. Absent while there is no answer. */
  staleText?: string;
  children: ReactNode;
}

function isEdited(control: HTMLInputElement | HTMLSelectElement): boolean {
  if (control instanceof HTMLSelectElement) {
    const first = [...control.options].findIndex((option) => option.defaultSelected);
    return control.selectedIndex !== Math.max(first, 0);
  }
  return control.type === "checkbox"
    ? control.checked !== control.defaultChecked
    : control.value !== control.defaultValue;
}

/**
 * A form beside its answer. The answer is marked as out of date once the form is edited, and, by
 * the `stale` variant alone, whenever the form has been refused.
 */
export function Workspace({ form, staleText, children }: Props): ReactNode {
  const [edited, setEdited] = useState(false);
  const compare = ({ currentTarget }: FormEvent<HTMLElement>): void =>
    setEdited(
      [...currentTarget.querySelectorAll<HTMLInputElement>("input, select")].some(isEdited),
    );
  return (
    <div
      data-edited={edited || undefined}
      className="workspace grid grid-cols-1 items-start gap-6 xl:grid-cols-[20rem_minmax(0,1fr)]"
    >
      <div onInput={compare} className="workspace-form">
        {form}
      </div>
      <div id="answer" className="flex scroll-mt-4 flex-col gap-6 xl:scroll-mt-96">
        {staleText && (
          <div className="sticky top-2 z-10 hidden rounded-md shadow-md stale:block">
            <Notice tone="warn" role="status">
              {staleText}
            </Notice>
          </div>
        )}
        <div className={`flex flex-col gap-6 ${staleText ? "stale:grayscale" : ""}`}>
          {children}
        </div>
      </div>
    </div>
  );
}
