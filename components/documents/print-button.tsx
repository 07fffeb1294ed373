"use client";

import { Printer } from "lucide";
import type { ReactNode } from "react";
import { Icon } from "@/components/ui/icon";

/** Without JavaScript it is hidden, and the browser's own Print does the same. */
export function PrintButton({ label }: { label: string }): ReactNode {
  return (
    <button
      type="button"
      onClick={() => window.print()}
      className="button button-secondary noscript:hidden"
    >
      <Icon of={Printer} />
      {label}
    </button>
  );
}
