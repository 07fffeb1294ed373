"use client";

import type { ReactNode } from "react";
import type { Query } from "@/lib/formats/url";

/** Carries part of the address through a form. Empty values are left out. */
export function HiddenFields({ values }: { values: Query }): ReactNode {
  return Object.entries(values).map(
    ([name, value]) => value && <input key={name} type="hidden" name={name} value={value} />,
  );
}
