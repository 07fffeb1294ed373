import { Font } from "@react-pdf/renderer";
import { beforeAll, describe, expect, test } from "vitest";
import { fontFamily, loadFonts } from "@/lib/desk/documents/pdf/fonts";
import { ticks } from "@/lib/formats/drawing/axes";
import { capacityFigure } from "@/lib/formats/drawing/capacity-figure";
import { driveFigure } from "@/lib/formats/drawing/drive-figure";
import { figureWidth, labelSize, lineSpacing, uprightShift } from "@/lib/formats/drawing/figure";
import type { Figure, Label, Point } from "@/lib/formats/drawing/figure";
import { layOutDrive } from "@/lib/formats/drawing/layout";
import { beltPen } from "@/lib/formats/drawing/views";
import { checkDrive, checkSchema, families, type Drive } from "@/lib/engine";
import { formatter } from "@/lib/formats/i18n/format";
import { locales, type Locale } from "@/lib/formats/i18n/locales";
import { translator } from "@/lib/formats/i18n/translator";
import { snapshotOf, variableDuty, variedDesigns } from "../../support/drawn-drives";

const words = (locale: Locale) => ({
  locale,
  t: translator(locale),
  f: formatter(locale, { currency: "EUR", timeZone: "UTC" }),
});
const designs = variedDesigns(400);
const drives = designs.map(({ drive }) => drive);

beforeAll(loadFonts);

/** The end of each move, line and arc of a path. */
function corners(d: string): Point[] {
  return d
    .split(/[MLAZ]/)
    .filter(Boolean)
    .map((command) => {
      const [x = NaN, y = NaN] = command.split(" ").slice(-2).map(Number);
      return { x, y };
    });
}

const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);

const widths = new Map<string, number>();

function widthOf(text: string, fontWeight: number) {
  const key = `${fontWeight} ${text}`;
  if (!widths.has(key)) {
    const font = Font.getFont({ fontFamily, fontWeight }).data!;
    widths.set(key, (font.layout(text).advanceWidth / font.unitsPerEm) * labelSize);
  }
  return widths.get(key)!;
}

/** Each line's box, from the typeface's own widths, at the size that a phone shows. */
function boxes({ x, y, lines, anchor, upright, strong }: Label) {
  return lines.map((text, index) => {
    const width = widthOf(text, strong && index === 0 ? 600 : 400);
    const start = -width * { start: 0, middle: 0.5, end: 1 }[anchor];
    const baseline = (upright ? uprightShift : index * lineSpacing) * labelSize;
    const [above, below] = [baseline - 0.76 * labelSize, baseline + 0.2 * labelSize];
    return upright
      ? { text, left: x + above, right: x + below, top: y - start - width, bottom: y - start }
      : { text, left: x + start, right: x + start + width, top: y + above, bottom: y + below };
  });
}

function faults({ shapes, labels, height }: Figure): string[] {
  const inside = ({ x, y }: Point) => x >= 0 && x <= figureWidth && y >= 0 && y <= height;
  const all = labels.flatMap(boxes);
  return [
    ...shapes
      .filter(({ d }) => !corners(d).every(inside))
      .map(({ d }) => `outside: ${d.slice(0, 60)}`),
    ...all
      .filter(
        (box) => !inside({ x: box.left, y: box.top }) || !inside({ x: box.right, y: box.bottom }),
      )
      .map(({ text }) => `cut: ${text}`),
    ...all.flatMap((a, index) =>
      all
        .slice(index + 1)
        .filter((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
        .map((b) => `overlap: ${a.text} and ${b.text}`),
    ),
  ];
}

function belts(drive: Drive): Point[][] {
  const { shapes } = driveFigure(drive, words("en"));
  return (drive.ends ? [0, 1] : [0]).map((position) => {
    const { stroke, strokeWidth } = beltPen(position);
    const path = shapes.findLast(
      (shape) => shape.stroke === stroke && shape.strokeWidth === strokeWidth,
    );
    return corners(path?.d ?? "");
  });
}

test("the seeded drives cover every family, and ratios from 1 to 8", () => {
  expect(new Set(drives.map(({ family }) => family))).toEqual(new Set(families));
  const ratios = drives.map(
    ({ driver, driven }) => driven.pitchDiameterMm / driver.pitchDiameterMm,
  );
  expect(ratios).toContain(1);
  expect(Math.max(...ratios)).toBeGreaterThan(7.5);
  expect(Math.min(...ratios)).toBeLessThan(1 / 7.5);
});

test("the belt drawn touches both pitch circles, and measures what the belt measures", () => {
  for (const drive of drives) {
    const { scale, pulleys, axisY } = layOutDrive(drive);
    const [left, right] = pulleys.map(({ x }) => ({ x, y: axisY })) as [Point, Point];
    expect(distance(left, right) / scale).toBeCloseTo(drive.centreMm, 6);
    belts(drive).forEach((points, position) => {
      const end = drive.ends && [drive.ends.slow, drive.ends.fast][position];
      const leftR = ((end?.driverPitchDiameterMm ?? drive.driver.pitchDiameterMm) * scale) / 2;
      const rightR = ((end?.drivenPitchDiameterMm ?? drive.driven.pitchDiameterMm) * scale) / 2;
      let length = 0;
      points.slice(1).forEach((to, index) => {
        const from = points[index]!;
        const chord = distance(from, to);
        if (index % 4 > 0) {
          const r = index < 4 ? rightR : leftR;
          length += 2 * r * Math.asin(chord / (2 * r));
          return;
        }
        const offLine = (centre: Point) =>
          Math.abs((to.x - from.x) * (centre.y - from.y) - (to.y - from.y) * (centre.x - from.x)) /
          chord;
        expect(offLine(left)).toBeCloseTo(leftR, 1);
        expect(offLine(right)).toBeCloseTo(rightR, 1);
        length += chord;
      });
      expect(length / scale / drive.belt.lengthMm).toBeCloseTo(1, 2);
    });
  }
});

describe.each(locales)("in %s", (locale) => {
  test("nothing leaves the drawing and no two labels overlap", () => {
    const found = drives.flatMap((drive) =>
      faults(driveFigure(drive, words(locale))).map((fault) => `${drive.key}: ${fault}`),
    );
    expect(found).toEqual([]);
  });

  test.each([
    { profile: "SPC", driverPulley: 10_000, drivenPulley: 50, beltLengthMm: 50_000, belts: 50 },
    { profile: "XL", driverPulley: 10, drivenPulley: 10, beltLengthMm: 30_000, widthMm: 6.4 },
    { profile: "XL", driverPulley: 10, drivenPulley: 10, beltLengthMm: 101.6, widthMm: 2000 },
    { profile: "5M", driverPulley: 30, drivenPulley: 90, beltLengthMm: 500, belts: 2 },
  ])("nor for an odd checked drive: %o", (sizes) => {
    const { drive } = checkDrive(
      checkSchema.parse({ motorKw: 1, driverRpm: 100, serviceFactor: 1, ...sizes }),
    );
    expect(faults(driveFigure(drive!, words(locale)))).toEqual([]);
  });

  test("nor on a capacity plot", () => {
    const curves = designs.flatMap(({ curve }) => curve ?? []);
    expect(curves.length).toBeGreaterThan(100);
    expect(curves.flatMap((curve) => faults(capacityFigure(curve, words(locale))))).toEqual([]);
  });
});

test("a variable-speed drive is dimensioned at both ends of its travel", () => {
  const { labels } = driveFigure(snapshotOf(variableDuty).drive, words("en"));
  expect(labels.filter(({ lines }) => lines[0]?.startsWith("Ø"))).toHaveLength(4);
});

test.each([
  [
    [0, 26.4],
    [0, 10, 20, 30],
  ],
  [
    [131, 187],
    [120, 140, 160, 180, 200],
  ],
  [
    [0, 0.3],
    [0, 0.1, 0.2, 0.3],
  ],
  [
    [40, 40],
    [40, 50],
  ],
])("an axis for %j is graduated %j", (values, marks) => {
  expect(ticks(values)).toEqual(marks);
});
