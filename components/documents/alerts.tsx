import type { ReactNode } from "react";
import type { Blocks } from "@/lib/formats/paper/paper";

export function Alerts({ title, alerts }: Blocks["alerts"]): ReactNode {
  return (
    <div className="my-2 break-inside-avoid">
      {title && <p className="pt-2 pb-1 font-semibold text-warn">{title}</p>}
      <ul className="grid gap-1 text-[0.88em]">
        {alerts.map(({ text, serious }, index) => (
          <li
            key={index}
            className={`border-l-2 px-2 py-0.5 wrap-anywhere ${serious ? "border-warn bg-warn-soft text-warn" : "border-edge text-muted"}`}
          >
            {text}
          </li>
        ))}
      </ul>
    </div>
  );
}
