import type { ReactNode } from "react";

/** The codes of a drive's pulleys. */
export function Pulleys({ driver, driven }: { driver: string; driven: string }): ReactNode {
  return (
    <span className="text-xs text-muted">
      <span className="code">{driver}</span>
      <span className="px-0.5"> → </span>
      <span className="code">{driven}</span>
    </span>
  );
}
