import type { ReactNode } from "react";
import type { Blocks } from "@/lib/formats/paper/paper";

export function Alerts({ alerts }: Blocks["alerts"]): ReactNode {
  return (
    <ul className="my-2 grid break-inside-avoid gap-1 text-[0.88em]">
      {alerts.map(({ text, serious }, index) => (
        <li
          key={index}
          className={`border-l-2 px-2 py-0.5 ${serious ? "border-warn bg-warn-soft text-warn" : "border-edge text-muted"}`}
        >
          {text}
        </li>
      ))}
    </ul>
  );
}
