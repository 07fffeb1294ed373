"use client";

import type { ReactNode } from "react";
import type { Blocks } from "@/lib/formats/paper/paper";

export function StepList({ steps }: Blocks["steps"]): ReactNode {
  return (
    <ol className="@container divide-y divide-line">
      {steps.map(({ title, source, formula, working, result, corrections }, index) => (
        <li
          key={index}
          className="grid break-inside-avoid grid-cols-[1.25rem_minmax(0,1fr)_auto] gap-x-3 gap-y-1 py-2 @xl:grid-cols-[1.25rem_minmax(0,2fr)_minmax(0,3fr)_6rem] print:py-1"
        >
          <span aria-hidden className="figure text-muted">
            {index + 1}
          </span>
          <div>
            <p className="font-medium">{title}</p>
            <p className="text-[0.86em] text-muted">{source}</p>
          </div>
          <div className="col-span-2 col-start-2 @xl:col-span-1 @xl:col-start-3">
            <p>{formula}</p>
            {working && <p className="text-accent">= {working}</p>}
            {corrections.map((text) => (
              <p key={text} className="mt-1 rounded bg-warn-soft px-2 py-1 text-[0.86em] text-warn">
                {text}
              </p>
            ))}
          </div>
          <p className="figure col-start-3 row-start-1 font-semibold @xl:col-start-4">{result}</p>
        </li>
      ))}
    </ol>
  );
}
