"use client";

import type { ReactNode } from "react";

/** Codes hold spaces of their own, so each needs a box to stand apart from the next. */
export function PartCodes({ codes }: { codes: string[] }): ReactNode {
  return (
    <span className="flex max-w-md flex-wrap gap-1 text-xs">
      {codes.map((code, index) => (
        <span key={index} className="code rounded border border-line bg-canvas px-1">
          {code}
        </span>
      ))}
    </span>
  );
}
