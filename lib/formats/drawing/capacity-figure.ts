import type { CapacityCurve } from "@/lib/engine";
import type { Words } from "@/lib/formats/i18n/words";
import { axes } from "./axes";
import { figureWidth, labelSize, palette, type Figure } from "./figure";
import { disc, polygon, polyline } from "./paths";

/** What the drive can carry at each speed of its driver, and where the duty stands. */
export function capacityFigure({ points, duty }: CapacityCurve, { t, f }: Words): Figure {
  const rated = [...points, duty].toSorted((a, b) => a.driverRpm - b.driverRpm);
  const speeds = rated.map((point) => point.driverRpm);
  const { place, ...frame } = axes(
    { title: t("documents.capacity.speed"), values: [0, ...speeds] },
    {
      title: t("documents.capacity.power"),
      values: [0, duty.designKw, ...rated.map((point) => point.capacityKw)],
    },
    f,
  );
  const curve = rated.map((point) => place(point.driverRpm, point.capacityKw));
  const area = [place(Math.min(...speeds), 0), ...curve, place(Math.max(...speeds), 0)];
  const asked = place(duty.driverRpm, duty.designKw);
  const figures = {
    design: f.number(duty.designKw),
    capacity: f.number(duty.capacityKw),
    speed: f.number(duty.driverRpm, 0),
  };
  const summary = t("documents.capacity.summary", figures);
  // Below the curve and clear of it, unless the duty is on the floor of the plot.
  const onLeft = asked.x > 0.75 * figureWidth;
  const labelY = Math.min(asked.y + labelSize, place(0, 0).y - 6);
  return {
    description: summary,
    caption: summary,
    height: frame.height,
    shapes: [
      ...frame.shapes,
      { d: polygon(area), fill: palette.accent, fillOpacity: 0.08 },
      { d: polyline(curve), stroke: palette.accent, strokeWidth: 1.8 },
      {
        d: polyline([place(0, duty.designKw), asked, place(duty.driverRpm, 0)]),
        stroke: palette.ink,
        strokeWidth: 0.6,
        strokeDasharray: "3 2",
      },
      { d: disc({ ...asked, r: 4 }), fill: palette.ink, stroke: palette.white, strokeWidth: 1 },
    ],
    labels: [
      ...frame.labels,
      {
        x: asked.x + (onLeft ? -8 : 8),
        y: labelY,
        lines: [t("documents.kw", { value: figures.design })],
        anchor: onLeft ? "end" : "start",
        colour: palette.ink,
        strong: true,
      },
    ],
  };
}
