import type { Drive } from "@/lib/engine";
import type { Words } from "@/lib/formats/i18n/words";
import { dimension, thin } from "./dimensions";
import { figureWidth, labelSize, labelWidth, lineSpacing, palette } from "./figure";
import type { Figure, Label, Shape } from "./figure";
import { diameterLane, layOutDrive, type Layout, type PlacedPulley } from "./layout";
import { line } from "./paths";
import { beltPen, planView, sideView } from "./views";

type Marks = Pick<Figure, "shapes" | "labels">;

/** One speed, or the range of a variable-speed drive. */
export function drivenSpeed({ drivenRpm, ends }: Drive, { t, f }: Words): string {
  const speeds = ends ? [ends.slow.drivenRpm, ends.fast.drivenRpm] : [drivenRpm];
  return t("documents.rpm", { value: speeds.map((rpm) => f.number(rpm, 0)).join("–") });
}

export function beltName({ belt }: Drive): string {
  return belt.count > 1 ? `${belt.count} × ${belt.code}` : belt.code;
}

function diameters(placed: PlacedPulley, { scale, axisY }: Layout, { f }: Words): Marks[] {
  const { pulley, x, outward, pitchDiametersMm } = placed;
  const clear = (Math.max(pulley.overallDiameterMm, ...pitchDiametersMm) * scale) / 2 + 9;
  return pitchDiametersMm.map((mm, position) => {
    // The smaller goes nearer the pulley, so that no extension line crosses a label.
    const lane = pitchDiametersMm.filter(
      (other, i) => other < mm || (other === mm && i < position),
    );
    const laneX = x + outward * (clear + lane.length * diameterLane);
    const [top, bottom] = [axisY - (mm * scale) / 2, axisY + (mm * scale) / 2];
    const colour = pitchDiametersMm.length > 1 ? beltPen(position).stroke : palette.ink;
    const extensions = [top, bottom].map((y) => line(x, y, laneX + 2 * outward, y));
    return {
      shapes: [
        { ...thin, d: extensions.join("") },
        ...dimension({ x: laneX, y: top }, { x: laneX, y: bottom }),
      ],
      labels: [
        {
          x: laneX + outward * 10,
          y: axisY,
          lines: [`Ø\u00a0${f.number(mm, mm < 1000 ? 1 : 0)}`],
          anchor: "middle",
          upright: true,
          colour,
        },
      ],
    };
  });
}

function caption(placed: PlacedPulley, speed: string, y: number, { t, f }: Words): Label {
  const { pulley, x, outward } = placed;
  const role = t(outward < 0 ? "documents.drawing.driver" : "documents.drawing.driven");
  const lines = [
    pulley.code,
    pulley.teeth
      ? t("documents.drawing.teeth", { role, count: pulley.teeth })
      : pulley.grooves
        ? t("documents.drawing.grooves", { role, count: pulley.grooves })
        : role,
    speed,
  ];
  if (pulley.boreMm) lines.push(t("documents.drawing.bore", { bore: f.number(pulley.boreMm) }));
  // Under its pulley if it can be, and always within its own half of the figure.
  const half = labelWidth(lines) / 2;
  const middle = figureWidth / 2;
  const offset = Math.min(Math.max(outward * (x - middle), half + 4), middle - half);
  return {
    x: middle + outward * offset,
    y,
    lines,
    anchor: "middle",
    colour: palette.ink,
    strong: true,
  };
}

function centreLines({ pulleys, positions, axisY, dimensionY }: Layout): Shape {
  const [driver, driven] = pulleys;
  const radius = (side: 0 | 1): number => Math.max(...positions.map((ends) => ends[side].r)) + 5;
  const lines = [
    line(driver.x - radius(0), axisY, driven.x + radius(1), axisY),
    line(driver.x, axisY - radius(0), driver.x, dimensionY + 3),
    line(driven.x, axisY - radius(1), driven.x, dimensionY + 3),
  ];
  return { ...thin, d: lines.join(""), strokeDasharray: "8 2 1.5 2" };
}

/** The drive to scale, seen along its shafts and from above, with its dimensions and speeds. */
export function driveFigure(drive: Drive, words: Words): Figure {
  const { t, f } = words;
  const layout = layOutDrive(drive);
  const { pulleys, dimensionY, top } = layout;
  const [driver, driven] = pulleys;
  const measured = pulleys.flatMap((placed) => diameters(placed, layout, words));
  const centres = t("documents.mm", { value: f.number(drive.centreMm, 1) });
  const driverSpeed = t("documents.rpm", { value: f.number(drive.driver.rpm, 0) });
  const captionY = dimensionY + 2 * labelSize * lineSpacing + 2;
  const captions = [
    caption(driver, driverSpeed, captionY, words),
    caption(driven, drivenSpeed(drive, words), captionY, words),
  ];
  const captionLines = Math.max(...captions.map(({ lines }) => lines.length));
  const centred = { anchor: "middle", strong: true } as const;
  return {
    description: t("documents.drawing.description", {
      driver: drive.driver.code,
      driverSpeed,
      driven: drive.driven.code,
      drivenSpeed: drivenSpeed(drive, words),
      belt: beltName(drive),
      centres,
    }),
    caption:
      drive.belt.ribs || drive.usPulleys
        ? t("engine.effectiveCaption")
        : t(drive.ends ? "documents.drawing.endsCaption" : "documents.drawing.caption"),
    height: Math.ceil(captionY + (captionLines - 1) * labelSize * lineSpacing + labelSize / 2),
    shapes: [
      ...sideView(layout, drive.belt),
      ...planView(layout, drive.belt),
      centreLines(layout),
      ...measured.flatMap(({ shapes }) => shapes),
      ...dimension({ x: driver.x, y: dimensionY }, { x: driven.x, y: dimensionY }),
    ],
    labels: [
      {
        ...centred,
        x: figureWidth / 2,
        y: top - 13,
        lines: [beltName(drive)],
        colour: palette.accent,
      },
      ...measured.flatMap(({ labels }) => labels),
      {
        ...centred,
        x: (driver.x + driven.x) / 2,
        y: dimensionY + labelSize,
        lines: [centres],
        colour: palette.ink,
      },
      ...captions,
    ],
  };
}
