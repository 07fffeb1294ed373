import type { Point } from "./figure";

export interface Circle extends Point {
  r: number;
}

export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

export function at({ x, y }: Point): string {
  return `${rounded(x)} ${rounded(y)}`;
}

export function onCircle({ x, y, r }: Circle, angle: number): Point {
  return { x: x + r * Math.cos(angle), y: y + r * Math.sin(angle) };
}

export function polyline(points: Point[]): string {
  return `M${points.map(at).join("L")}`;
}

export function polygon(points: Point[]): string {
  return `${polyline(points)}Z`;
}

export function line(x1: number, y1: number, x2: number, y2: number): string {
  return polyline([
    { x: x1, y: y1 },
    { x: x2, y: y2 },
  ]);
}

export function box(x1: number, y1: number, x2: number, y2: number): string {
  return polygon([
    { x: x1, y: y1 },
    { x: x2, y: y1 },
    { x: x2, y: y2 },
    { x: x1, y: y2 },
  ]);
}

/** Clockwise on the page, in thirds: the centre of an arc near 180° is lost to rounding. */
export function arc(circle: Circle, from: number, to: number): string {
  const r = rounded(circle.r);
  return [1, 2, 3]
    .map((third) => `A${r} ${r} 0 0 1 ${at(onCircle(circle, from + ((to - from) * third) / 3))}`)
    .join("");
}

export function disc(circle: Circle): string {
  return `M${at(onCircle(circle, 0))}${arc(circle, 0, 2 * Math.PI)}Z`;
}
