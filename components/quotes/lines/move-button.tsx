"use client";

import { ArrowDown, ArrowUp } from "lucide";
import type { ReactNode } from "react";
import { useFormStatus } from "react-dom";
import { buttonClass } from "@/components/ui/button";
import { Icon } from "@/components/ui/icon";
import { useHydrated } from "@/components/form/use-hydrated";

interface Props {
  way: "up" | "down";
  target: string;
  label: string;
}

/** Keeps the focus: with JavaScript it moves with its row, and without, the new page opens on it. */
export function MoveButton({ way, target, label }: Props): ReactNode {
  const { pending } = useFormStatus();
  const id = `${way}-${target}`;
  return (
    <button
      id={id}
      name="intent"
      value={`${way}:${target}`}
      formAction={useHydrated() ? undefined : `#${id}`}
      aria-label={label}
      aria-disabled={pending || undefined}
      onClick={(event) => pending && event.preventDefault()}
      className={`${buttonClass("secondary")} scroll-mt-64`}
    >
      {way === "up" ? <Icon of={ArrowUp} /> : <Icon of={ArrowDown} />}
    </button>
  );
}
