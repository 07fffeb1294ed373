import { palette, type Point, type Shape } from "./figure";
import { arc, at, onCircle, polyline, rounded, type Circle } from "./paths";

/** Both spans touch both circles at this angle from the line of centres, above and below it. */
function contactAngle(left: Circle, right: Circle): number {
  return Math.acos((left.r - right.r) / (right.x - left.x));
}

function spans(left: Circle, right: Circle): [Point, Point][] {
  const angle = contactAngle(left, right);
  return [-angle, angle].map((side) => [onCircle(left, side), onCircle(right, side)]);
}

/** The closed pitch line around two circles on one level. */
export function pitchLine(left: Circle, right: Circle): string {
  const angle = contactAngle(left, right);
  return [
    `M${at(onCircle(left, -angle))}L${at(onCircle(right, -angle))}`,
    arc(right, -angle, angle),
    `L${at(onCircle(left, angle))}`,
    arc(left, angle, 2 * Math.PI - angle),
    "Z",
  ].join("");
}

/** Painted under the pulleys, whose own teeth then cut the belt's out of the two wraps. */
export function beltTeeth(left: Circle, right: Circle, pitch: number, depth: number): Shape[] {
  const [a, b] = [
    { ...left, r: left.r - depth / 2 },
    { ...right, r: right.r - depth / 2 },
  ];
  const angle = contactAngle(a, b);
  const pen = { stroke: palette.accent, strokeWidth: rounded(depth) };
  const wraps = [
    `M${at(onCircle(b, -angle))}${arc(b, -angle, angle)}`,
    `M${at(onCircle(a, angle))}${arc(a, angle, 2 * Math.PI - angle)}`,
  ];
  const half = rounded(pitch / 2);
  return [
    { ...pen, d: wraps.join("") },
    { ...pen, d: spans(a, b).map(polyline).join(""), strokeDasharray: `${half} ${half}` },
  ];
}
