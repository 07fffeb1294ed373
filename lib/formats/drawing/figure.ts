export interface Point {
  x: number;
  y: number;
}

/** The screen's colours, repeated here because a PDF has no style sheet. */
export const palette = {
  ink: "#17202b",
  muted: "#566273",
  edge: "#87919f",
  line: "#e2e6ec",
  canvas: "#f6f7f9",
  white: "#ffffff",
  accent: "#0b6470",
  accentSoft: "#e4f2f3",
  warn: "#835000",
  warnSoft: "#fdf3dc",
};

export interface Pen {
  fill?: string;
  fillOpacity?: number;
  stroke?: string;
  strokeWidth?: number;
  strokeDasharray?: string;
}

export interface Shape extends Pen {
  /** SVG path data. */
  d: string;
}

/** `y` is the baseline of the first line. */
export interface Label extends Point {
  lines: string[];
  anchor: "start" | "middle" | "end";
  colour: string;
  /** Sets the first line in bold. */
  strong?: boolean;
  /** Reads from bottom to top, centred on `x`. */
  upright?: boolean;
}

/** A picture as plain data, which the page's SVG and the PDF both paint. */
export interface Figure {
  /** What it shows, for someone who cannot see it. */
  description: string;
  caption: string;
  height: number;
  shapes: Shape[];
  labels: Label[];
}

export const figureWidth = 440;

/** Room is kept for labels of this size, which a phone needs; wider views set them smaller. */
export const labelSize = 15;
export const lineSpacing = 1.25;

/** A little more than Inter takes for figures and codes, without loading the font. */
export function labelWidth(lines: string[]): number {
  const ems = (line: string): number =>
    [...line].reduce(
      (sum, c) => sum + (/[\s.,·ilrt/]/.test(c) ? 0.34 : /[A-Zm]/.test(c) ? 0.78 : 0.64),
      0,
    );
  return Math.max(...lines.map(ems)) * labelSize;
}

/** In ems: half the height of a figure, which centres an upright label on its line. */
export const uprightShift = 0.36;
