import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { driveAlerts } from "@/lib/formats/paper/drive-text";
import type { Warning } from "@/lib/engine";
import { pageWords } from "@/lib/entry/web/words";

export function Warnings({ warnings }: { warnings: Warning[] }): ReactNode {
  if (warnings.length === 0) return null;
  return (
    <ul className="grid gap-2">
      {driveAlerts(warnings, pageWords()).map(({ text, serious }, index) => (
        <li key={index}>
          <Notice tone={serious ? "warn" : "neutral"}>{text}</Notice>
        </li>
      ))}
    </ul>
  );
}
