import type { ReactNode } from "react";
import { capacityFigure } from "@/lib/formats/drawing/capacity-figure";
import type { CapacityCurve } from "@/lib/engine";
import { view } from "@/lib/entry/web/view";
import { FigureView } from "./figure-view";

export function CapacityPlot({ curve }: { curve: CapacityCurve }): ReactNode {
  return <FigureView figure={capacityFigure(curve, view())} />;
}
