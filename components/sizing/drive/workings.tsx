import type { ReactNode } from "react";
import { Calculation } from "@/components/drive/calculation";
import { CapacityPlot } from "@/components/drive/capacity-plot";
import { Installation } from "@/components/drive/installation";
import type { CapacityCurve, Drive, Step } from "@/lib/engine";
import { pageWords } from "@/lib/entry/web/words";
import { Working } from "./working";

export const folds = ["installation", "capacity", "calculation"] as const;
type Fold = (typeof folds)[number];

interface Props {
  drive: Drive;
  steps: () => Step[];
  curve: CapacityCurve | undefined;
  open?: readonly Fold[];
  /** Leaves the two long folds off the page, and gives the address of the page with one of them open. */
  elsewhere?: (fold: Fold) => string;
}

/** What an engineer checks and a fitter needs, each in a fold of its own. */
export function Workings({ drive, steps, curve, open = [], elsewhere }: Props): ReactNode {
  const { t } = pageWords();
  const fold = (id: Fold, content: () => ReactNode, href?: string): ReactNode => (
    <Working
      id={id}
      title={t(`sizing.workings.${id}`)}
      open={open.includes(id)}
      source={href ? { href, label: t("sizing.workings.show") } : undefined}
    >
      {!href && content()}
    </Working>
  );
  return (
    <div className="min-w-0 divide-y divide-line overflow-clip rounded-lg border border-line bg-white shadow-card">
      {drive.installation && fold("installation", () => <Installation drive={drive} />)}
      {curve && fold("capacity", () => <CapacityPlot curve={curve} />, elsewhere?.("capacity"))}
      {fold(
        "calculation",
        () => (
          <Calculation steps={steps()} />
        ),
        elsewhere?.("calculation"),
      )}
    </div>
  );
}
