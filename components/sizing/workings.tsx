import type { ReactNode } from "react";
import { Calculation } from "@/components/drive/calculation";
import { CapacityPlot } from "@/components/drive/capacity-plot";
import { Installation } from "@/components/drive/installation";
import type { CapacityCurve, Drive, Step } from "@/lib/engine";
import { view } from "@/lib/entry/web/view";

interface Props {
  drive: Drive;
  steps: Step[];
  curve: CapacityCurve | undefined;
  open?: boolean;
}

function Section(props: { title: string; open?: boolean; children: ReactNode }): ReactNode {
  return (
    <details open={props.open}>
      <summary className="px-4 py-3 font-semibold -outline-offset-2 hover:bg-canvas/60 ">
        {props.title}
      </summary>
      <div className="px-4 pt-1 pb-4">{props.children}</div>
    </details>
  );
}

/** What an engineer checks and a fitter needs, each in a fold of its own. */
export function Workings({ drive, steps, curve, open }: Props): ReactNode {
  const { t } = view();
  return (
    <div className="min-w-0 divide-y divide-line overflow-clip rounded-lg border border-line bg-white shadow-card">
      {drive.installation && (
        <Section title={t("sizing.workings.installation")} open={open}>
          <Installation drive={drive} />
        </Section>
      )}
      {curve && (
        <Section title={t("sizing.workings.capacity")} open={open}>
          <CapacityPlot curve={curve} />
        </Section>
      )}
      <Section title={t("sizing.workings.calculation")} open={open}>
        <Calculation steps={steps} />
      </Section>
    </div>
  );
}
