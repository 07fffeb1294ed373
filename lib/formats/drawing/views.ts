import type { Belt } from "@/lib/engine";
import { beltTeeth, pitchLine } from "./belt";
import { thin } from "./dimensions";
import { palette, type Pen, type Point, type Shape } from "./figure";
import type { Layout, PlacedPulley } from "./layout";
import { box, disc, line, onCircle, polygon, rounded, type Circle } from "./paths";

// Diameters, widths, counts and centres are to scale. The depth of a tooth or groove is only
// suggested, from the belt's pitch or width.
const toothDepthPerPitch = 0.26;
const finestPitchDrawn = 2;
const shallowestTooth = 1.4;

const metal = { fill: palette.line, stroke: palette.ink, strokeWidth: 0.6 };
const flange = { fill: palette.canvas, stroke: palette.edge, strokeWidth: 0.6 };

/** The first position of the belt, then the other end of its travel. */
export function beltPen(position: number): Pen & { stroke: string } {
  return position === 0
    ? { stroke: palette.accent, strokeWidth: 2 }
    : { stroke: palette.warn, strokeWidth: 1.6, strokeDasharray: "5 3" };
}

function toothed(tips: Circle, teeth: number, depth: number): string {
  const roots = { ...tips, r: tips.r - depth };
  const outline = Array.from({ length: teeth }, (_, tooth) => {
    const angle = (share: number): number => (2 * Math.PI * (tooth + share)) / teeth;
    return [
      onCircle(roots, angle(-0.32)),
      onCircle(tips, angle(-0.2)),
      onCircle(tips, angle(0.2)),
      onCircle(roots, angle(0.32)),
    ];
  });
  return polygon(outline.flat());
}

function rootDiameterMm({ pitchDiametersMm }: PlacedPulley, belt: Belt): number {
  const smallest = Math.min(...pitchDiametersMm);
  return Math.max(smallest - (1.4 * belt.widthMm) / (belt.ribs ?? 1), 0.75 * smallest);
}

/** Along the shafts. */
export function sideView({ pulleys, positions, scale, axisY }: Layout, belt: Belt): Shape[] {
  const pitch = (belt.pitchMm ?? 0) * scale;
  const depth =
    pitch >= finestPitchDrawn ? Math.max(pitch * toothDepthPerPitch, shallowestTooth) : 0;
  const circle = (x: number, mm: number): Circle => ({ x, y: axisY, r: (mm * scale) / 2 });

  const flanges = pulleys
    .filter(({ pulley }) => pulley.flanged)
    .map(({ pulley, x }) => ({ ...flange, d: disc(circle(x, pulley.overallDiameterMm)) }));
  const bodies = pulleys.flatMap((placed): Shape[] => {
    const { teeth, outsideDiameterMm, boreMm } = placed.pulley;
    const rim = circle(placed.x, outsideDiameterMm);
    const shapes: Shape[] = [
      { ...metal, d: teeth && depth ? toothed(rim, teeth, depth) : disc(rim) },
    ];
    if (!teeth) {
      const root = circle(placed.x, rootDiameterMm(placed, belt));
      shapes.push({ ...thin, d: disc(root), strokeDasharray: "3 2" });
    }
    if (boreMm && boreMm < outsideDiameterMm) {
      shapes.push({ ...metal, fill: palette.white, d: disc(circle(placed.x, boreMm)) });
    }
    return shapes;
  });
  return [
    ...flanges,
    ...(depth ? positions.flatMap((ends) => beltTeeth(...ends, pitch, depth * 1.2)) : []),
    ...bodies,
    ...positions.map((ends, index) => ({ ...beltPen(index), d: pitchLine(...ends) })),
  ];
}

/** From above: the belts side by side, in their grooves or between the flanges. */
export function planView({ pulleys, positions, scale, planY }: Layout, belt: Belt): Shape[] {
  // Each belt has an equal share of the face, and a sixth of a share is left at each edge.
  const faceMm = Math.min(...pulleys.map(({ pulley }) => pulley.faceWidthMm));
  const lanes = Math.max(belt.count, ...pulleys.map(({ pulley }) => pulley.grooves ?? 1));
  const laneWidth = (faceMm * scale) / (belt.ribs ? lanes : lanes + 1 / 3);
  const laneYs = Array.from({ length: lanes }, (_, i) => planY + (i - (lanes - 1) / 2) * laneWidth);
  const beltWidth = Math.min(belt.widthMm * scale, lanes > 1 ? 0.8 * laneWidth : Infinity);

  const bodies = pulleys.flatMap((placed): Shape[] => {
    const { pulley, x } = placed;
    const tip = (pulley.outsideDiameterMm * scale) / 2;
    const root = (rootDiameterMm(placed, belt) * scale) / 2;
    const half = Math.max((pulley.faceWidthMm * scale) / 2, beltWidth / 2 + 1);
    const grooves = (pulley.teeth ? [] : laneYs).flatMap((y): Point[] => [
      { x: tip, y: y - beltWidth / 2 },
      { x: root, y: y - beltWidth / 5 },
      { x: root, y: y + beltWidth / 5 },
      { x: tip, y: y + beltWidth / 2 },
    ]);
    const edge = [{ x: tip, y: planY - half }, ...grooves, { x: tip, y: planY + half }];
    const outline = [
      ...edge.map((point) => ({ ...point, x: x + point.x })),
      ...edge.toReversed().map((point) => ({ ...point, x: x - point.x })),
    ];
    const reach = (pulley.overallDiameterMm * scale) / 2;
    const flanges = (pulley.flanged ? [planY - half, planY + half] : []).map((y) => ({
      d: line(x - reach, y, x + reach, y),
      stroke: palette.ink,
      strokeWidth: 1.4,
    }));
    return [{ ...metal, d: polygon(outline) }, ...flanges];
  });

  // A ribbed belt is one band across all the grooves.
  const [bandYs, band] = belt.ribs
    ? [[planY], belt.widthMm * scale]
    : [laneYs.slice(0, belt.count), beltWidth];
  const belts = positions.slice(0, 1).flatMap(([left, right]) =>
    bandYs.map((y) => ({
      d: box(left.x - left.r, y - band / 2, right.x + right.r, y + band / 2),
      fill: palette.accent,
      fillOpacity: 0.3,
      stroke: palette.accent,
      strokeWidth: rounded(Math.min(0.6, band / 4)),
    })),
  );
  return [...bodies, ...belts];
}
