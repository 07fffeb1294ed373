import type { ReactNode } from "react";
import { capacityFigure } from "@/lib/formats/drawing/capacity-figure";
import type { CapacityCurve } from "@/lib/engine";
import { pageWords } from "@/lib/entry/web/words";
import { FigureView } from "./figure-view";

export function CapacityPlot({ curve }: { curve: CapacityCurve }): ReactNode {
  return <FigureView figure={capacityFigure(curve, pageWords())} />;
}
