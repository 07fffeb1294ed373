"use client";

import { useContext, type ReactNode } from "react";
import { FormStateContext } from "@/components/form/live-form";
import { Notice } from "@/components/ui/notice";

/** Shown when saving would make a twin. Its buttons go on with what was first asked for. */
export function TwinChoice({ children }: { children: ReactNode }): ReactNode {
  const { values, fieldErrors } = useContext(FormStateContext);
  if (!fieldErrors?.twin) return null;
  return (
    <div className="order-last w-full">
      <input type="hidden" name="intent" value={values?.intent ?? ""} />
      <Notice tone="warn" role="alert">
        {fieldErrors.twin}
        <div className="flex flex-wrap gap-2 pt-2">{children}</div>
      </Notice>
    </div>
  );
}
