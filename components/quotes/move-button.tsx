"use client";

import { ArrowDown, ArrowUp } from "lucide-react";
import type { ReactNode } from "react";
import { useFormStatus } from "react-dom";
import { buttonClass } from "@/components/ui/button";
import { useHydrated } from "./use-hydrated";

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
      {way === "up" ? <ArrowUp aria-hidden /> : <ArrowDown aria-hidden />}
    </button>
  );
}
