"use client";

import { LoaderCircle } from "lucide";
import type { ReactNode } from "react";
import { useFormStatus } from "react-dom";
import { buttonClass, type Variant } from "@/components/ui/button";
import { Icon } from "@/components/ui/icon";

interface Props {
  variant?: Variant;
  /** With `value`, tells the action which of a form's buttons was pressed. */
  name?: string;
  value?: string;
  label?: string;
  /** As wide as its form. */
  wide?: boolean;
  autoFocus?: boolean;
  children: ReactNode;
}

export function Submit({
  variant = "primary",
  name,
  value,
  label,
  wide,
  autoFocus,
  children,
}: Props): ReactNode {
  const { pending, data } = useFormStatus();
  const pressed = pending && (!name || data.get(name) === value);
  return (
    // Not `disabled`, which would take the keyboard focus away.
    <button
      name={name}
      value={value}
      autoFocus={autoFocus}
      aria-label={label}
      aria-disabled={pending || undefined}
      onClick={(event) => pending && event.preventDefault()}
      className={`${buttonClass(variant)} ${wide ? "w-full" : "w-fit"}`}
    >
      {pressed && <Icon of={LoaderCircle} className="animate-spin" />}
      {children}
    </button>
  );
}
