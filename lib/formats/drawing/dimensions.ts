import { palette, type Point, type Shape } from "./figure";
import { polygon, polyline } from "./paths";

export const thin = { stroke: palette.edge, strokeWidth: 0.5 };

const arrowLength = 6;

/** A dimension line. Its arrows point in from outside when there is no room between them. */
export function dimension(from: Point, to: Point, colour = palette.muted): Shape[] {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const unit = { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
  const inward = length > 3 * arrowLength ? arrowLength : -arrowLength;
  const arrow = (tip: Point, back: number): string =>
    polygon([
      tip,
      ...[-1.6, 1.6].map((side) => ({
        x: tip.x + unit.x * back - unit.y * side,
        y: tip.y + unit.y * back + unit.x * side,
      })),
    ]);
  return [
    { d: polyline([from, to]), stroke: colour, strokeWidth: 0.6 },
    { d: arrow(from, inward) + arrow(to, -inward), fill: colour },
  ];
}
