"use client";

import { Fragment, type ReactNode } from "react";
import { LogoImage } from "@/components/ui/logo-image";
import type { Paper } from "@/lib/formats/paper/paper";
import { blockView } from "./blocks";

/** A paper as an A4 sheet, in its own language whatever the reader's. */
export function PaperView({ paper }: { paper: Paper }): ReactNode {
  const { locale, issuer, title, reference, facts, marks, blocks, legal } = paper;
  return (
    <article
      lang={locale}
      aria-label={`${title} ${reference}`}
      className="@container mx-auto w-full max-w-[210mm] rounded-sm border border-line bg-white p-4 text-[13px] shadow-card [font-variant-ligatures:none] [print-color-adjust:exact] sm:p-[12mm] print:max-w-none print:border-0 print:p-0 print:text-[8.5pt] print:shadow-none"
    >
      <div className="grid gap-x-8 gap-y-4 @lg:grid-cols-2">
        <div className="min-w-0">
          {issuer.logo && <LogoImage src={issuer.logo} alt="" />}
          <p className={`font-semibold ${issuer.logo ? "mt-2 text-[1.15em]" : "text-[1.6em]"}`}>
            {issuer.name}
          </p>
          <p className="whitespace-pre-line text-muted">{issuer.lines.join("\n")}</p>
        </div>
        <div className="min-w-0 @lg:text-right">
          <h2 className="text-[2.2em] leading-tight font-semibold tracking-tight text-accent">
            {title}
          </h2>
          <p className="mb-2 text-[1.15em] font-semibold">{reference}</p>
          <dl>
            {facts.map(([label, value]) => (
              <div key={label}>
                <dt className="mr-2 inline text-muted">{label}</dt>
                <dd className="inline">{value}</dd>
              </div>
            ))}
          </dl>
        </div>
      </div>
      {marks.length > 0 && (
        <p className="mt-4 rounded bg-warn-soft p-1.5 text-center font-semibold text-warn">
          {marks.join(" · ")}
        </p>
      )}
      {blocks.map((block, index) => (
        <Fragment key={index}>{blockView(block)}</Fragment>
      ))}
      <p className="mt-8 break-before-avoid break-inside-avoid border-t border-edge pt-2 text-[0.82em] text-muted print:mt-4">
        {legal}
      </p>
    </article>
  );
}
