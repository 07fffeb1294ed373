import type { ReactNode } from "react";
import type { Step } from "@/lib/engine";
import { stepText } from "@/lib/formats/i18n/engine-text";
import { pageWords } from "@/lib/entry/web/words";
import { StepList } from "./step-list";

export function Calculation({ steps }: { steps: Step[] }): ReactNode {
  const { t, locale } = pageWords();
  return <StepList steps={steps.map((step) => stepText(t, locale, step))} />;
}
