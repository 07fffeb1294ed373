import type { ReactNode } from "react";
import { driveFigure } from "@/lib/formats/drawing/drive-figure";
import type { Drive } from "@/lib/engine";
import { pageWords } from "@/lib/entry/web/words";
import { FigureView } from "./figure-view";

export function DriveDrawing({ drive }: { drive: Drive }): ReactNode {
  return <FigureView figure={driveFigure(drive, pageWords())} />;
}
