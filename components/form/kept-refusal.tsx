import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { keptRefusal } from "@/lib/entry/web/request";

/** For a page whose forms come and go: why the one just posted was refused, unless it is still there to say so. */
export function KeptRefusal(): ReactNode {
  const refusal = keptRefusal();
  if (!refusal) return null;
  return (
    <div className="[main:has(form_[role=alert])_&]:hidden">
      <Notice tone="bad" role="alert">
        {refusal}
      </Notice>
    </div>
  );
}
