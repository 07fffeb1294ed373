import type { ReactNode } from "react";
import type { Step } from "@/lib/engine";
import { stepText } from "@/lib/formats/i18n/engine-text";
import { view } from "@/lib/entry/web/view";
import { StepList } from "./step-list";

export async function Calculation({ steps }: { steps: Step[] }): Promise<ReactNode> {
  const { t, locale } = await view();
  return <StepList steps={steps.map((step) => stepText(t, locale, step))} />;
}
