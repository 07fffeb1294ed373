import type { ReactNode } from "react";
import type { Blocks, Fact } from "@/lib/formats/paper/paper";

const halves =
  "mt-4 grid break-before-avoid break-inside-avoid items-start gap-x-8 gap-y-4 @xl:grid-cols-[minmax(0,1fr)_45%]";

function amount([label, value]: Fact, className = ""): ReactNode {
  return (
    <div key={label} className={`flex justify-between gap-3 px-2 py-1 ${className}`}>
      <dt>{label}</dt>
      <dd className="figure">{value}</dd>
    </div>
  );
}

export function Totals({ rows, total, notes }: Blocks["totals"]): ReactNode {
  return (
    <div className={halves}>
      <p className="min-w-0 pt-1 whitespace-pre-line text-muted @max-xl:empty:hidden">
        {notes.join("\n")}
      </p>
      <dl>
        {rows.map((row) => amount(row))}
        {amount(total, "mt-1 rounded bg-accent-soft py-2 text-[1.2em] font-semibold text-accent")}
      </dl>
    </div>
  );
}

export function Agreement({ terms, title, prompt }: Blocks["agreement"]): ReactNode {
  return (
    <div className={halves}>
      <dl className="grid min-w-0 grid-cols-1 gap-2">
        {terms.map(([label, text]) => (
          <div key={label}>
            <dt className="text-[0.88em] text-muted">{label}</dt>
            <dd className="whitespace-pre-line">{text}</dd>
          </div>
        ))}
      </dl>
      <div className="h-28 rounded-md border border-edge p-3">
        <p className="font-semibold">{title}</p>
        <p className="text-[0.88em] text-muted">{prompt}</p>
      </div>
    </div>
  );
}
