import type { ReactNode } from "react";

/** Where to press a belt, and what to measure. It is not to scale. */
export function DeflectionPicture(words: Record<"title" | "force" | "span", string>): ReactNode {
  return (
    <svg
      viewBox="0 0 320 132"
      role="img"
      aria-label={words.title}
      className="mx-auto w-full max-w-xs fill-none stroke-ink stroke-2 text-[13px]"
    >
      <g className="stroke-edge">
        <circle cx="42" cy="72" r="32" />
        <circle cx="278" cy="72" r="32" />
        <path d="M42 40h236" strokeDasharray="4 4" />
        <path d="M42 112v12m0-6h80m76 0h80m0-6v12" strokeWidth="1" />
      </g>
      <path
        d="M42 40l118 20 118-20a32 32 0 0 1 0 64H42a32 32 0 0 1 0-64z"
        strokeWidth="3"
        strokeLinejoin="round"
      />
      <path d="M160 8v46m-6-9 6 9 6-9" className="stroke-accent" strokeWidth="2.5" />
      <g className="fill-ink stroke-none">
        <text x="170" y="22" className="fill-accent font-semibold">
          {words.force}
        </text>
        <text x="160" y="123" textAnchor="middle">
          {words.span}
        </text>
      </g>
    </svg>
  );
}
