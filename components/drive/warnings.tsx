import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { driveAlerts } from "@/lib/formats/paper/drive-text";
import type { Warning } from "@/lib/engine";
import { view } from "@/lib/entry/web/view";

export function Warnings({ warnings }: { warnings: Warning[] }): ReactNode {
  if (warnings.length === 0) return null;
  return (
    <ul className="grid gap-2">
      {driveAlerts(warnings, view()).map(({ text, serious }, index) => (
        <li key={index}>
          <Notice tone={serious ? "warn" : "neutral"}>{text}</Notice>
        </li>
      ))}
    </ul>
  );
}
