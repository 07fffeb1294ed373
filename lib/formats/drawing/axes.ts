import type { Formatter } from "@/lib/formats/i18n/format";
import { figureWidth, labelSize, labelWidth, palette } from "./figure";
import type { Figure, Label, Point } from "./figure";
import { line } from "./paths";

interface Axis {
  title: string;
  /** Every value that must fit. */
  values: number[];
}

interface Axes extends Pick<Figure, "height" | "shapes" | "labels"> {
  place(x: number, y: number): Point;
}

/** At most seven round values that enclose the given ones. */
export function ticks(values: number[]): number[] {
  const [min, max] = [Math.min(...values), Math.max(...values)];
  const rough = (max - min || max || 1) / 5;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(min / step);
  const count = Math.max(Math.ceil(max / step) - first, 1) + 1;
  return Array.from({ length: count }, (_, index) =>
    Number(((first + index) * step).toPrecision(12)),
  );
}

function scaled(marks: number[], from: number, to: number): (value: number) => number {
  const [min, max] = [Math.min(...marks), Math.max(...marks)];
  return (value) => from + ((value - min) / (max - min)) * (to - from);
}

/** The grid, graduations and titles of a plot. */
export function axes(across: Axis, up: Axis, f: Formatter): Axes {
  const [xs, ys] = [ticks(across.values), ticks(up.values)];
  const text = (value: number): string => f.number(value, 6);
  const [top, bottom] = [2 * labelSize + 4, 180];
  const left = Math.max(labelWidth(ys.map(text)) + 8, labelWidth(xs.map(text)) / 2);
  const right = figureWidth - Math.max(labelWidth(xs.map(text)) / 2, 10);
  const [x, y] = [scaled(xs, left, right), scaled(ys, bottom, top)];
  const label = (words: string, point: Point, anchor: Label["anchor"]): Label => ({
    ...point,
    lines: [words],
    anchor,
    colour: palette.muted,
  });
  const grid = [
    ...xs.map((value) => line(x(value), top, x(value), bottom)),
    ...ys.map((value) => line(left, y(value), right, y(value))),
  ];
  return {
    place: (xValue, yValue) => ({ x: x(xValue), y: y(yValue) }),
    height: bottom + 3 * labelSize,
    shapes: [
      { d: grid.join(""), stroke: palette.line, strokeWidth: 0.7 },
      { d: line(left, bottom, right, bottom), stroke: palette.edge, strokeWidth: 0.7 },
    ],
    labels: [
      label(up.title, { x: 0, y: labelSize }, "start"),
      ...ys.map((value) => label(text(value), { x: left - 6, y: y(value) + 4 }, "end")),
      ...xs.map((value) =>
        label(text(value), { x: x(value), y: bottom + labelSize + 4 }, "middle"),
      ),
      label(across.title, { x: right, y: bottom + 2.5 * labelSize }, "end"),
    ],
  };
}
