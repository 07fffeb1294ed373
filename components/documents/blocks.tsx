import type { ReactNode } from "react";
import { FigureView } from "@/components/drive/figure-view";
import { StepList } from "@/components/drive/step-list";
import type { Block, Blocks } from "@/lib/formats/paper/paper";
import { Alerts } from "./alerts";
import { Agreement, Totals } from "./closing";
import { PaperTable } from "./paper-table";

function Panels({ panels }: Blocks["panels"]): ReactNode {
  return (
    <dl className="mt-4 grid break-inside-avoid gap-4 rounded-md bg-canvas p-3 text-[0.94em] @md:grid-cols-2 @2xl:grid-flow-col @2xl:grid-cols-none">
      {panels.map(({ title, lines: [name, ...rest] }) => (
        <div key={title} className="min-w-0">
          <dt className="text-muted">{title}</dt>
          <dd className="whitespace-pre-line">
            <strong className="block font-semibold">{name}</strong>
            {rest.join("\n")}
          </dd>
        </div>
      ))}
    </dl>
  );
}

function Title({ text, detail, newPage }: Blocks["title"]): ReactNode {
  const separated =
    "border-t border-edge pt-6 print:mt-0 print:break-before-page print:border-0 print:pt-0";
  return (
    <div className={`mt-6 break-after-avoid ${newPage ? separated : ""}`}>
      <h3 className="text-[1.35em] font-semibold">{text}</h3>
      {detail && <p className="text-muted">{detail}</p>}
    </div>
  );
}

function Facts({ facts }: Blocks["facts"]): ReactNode {
  return (
    <dl className="mt-2 grid break-inside-avoid grid-cols-2 gap-x-3 gap-y-2 @xl:grid-cols-4">
      {facts.map(([label, value]) => (
        <div key={label}>
          <dt className="text-[0.88em] text-muted">{label}</dt>
          <dd className="font-semibold">{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function blockView(block: Block): ReactNode {
  switch (block.kind) {
    case "panels":
      return <Panels {...block} />;
    case "title":
      return <Title {...block} />;
    case "heading":
      return (
        <h3 className="mt-5 break-after-avoid text-[1.15em] font-semibold text-accent">
          {block.text}
        </h3>
      );
    case "text":
      return <p className="mt-3 whitespace-pre-line">{block.text}</p>;
    case "facts":
      return <Facts {...block} />;
    case "alerts":
      return <Alerts {...block} />;
    case "table":
      return <PaperTable {...block} />;
    case "totals":
      return <Totals {...block} />;
    case "agreement":
      return <Agreement {...block} />;
    case "figure":
      return (
        <div className="mt-3">
          <FigureView {...block} />
        </div>
      );
    case "steps":
      return (
        <div className="mt-2">
          <StepList {...block} />
        </div>
      );
  }
}
