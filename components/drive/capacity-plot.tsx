import type { ReactNode } from "react";
import { capacityFigure } from "@/lib/formats/drawing/capacity-figure";
import type { CapacityCurve } from "@/lib/engine";
import { view } from "@/lib/entry/web/view";
import { FigureView } from "./figure-view";

export async function CapacityPlot({ curve }: { curve: CapacityCurve }): Promise<ReactNode> {
  return <FigureView figure={capacityFigure(curve, await view())} />;
}
