import type { Drive, Pulley } from "@/lib/engine";
import { figureWidth, labelSize } from "./figure";
import type { Circle } from "./paths";

export interface PlacedPulley {
  pulley: Pulley;
  x: number;
  /** At each position of the belt: one, or the slow and fast ends of a variable-speed drive. */
  pitchDiametersMm: number[];
  /** Which way is out: -1 for the driver, on the left. */
  outward: -1 | 1;
}

/** Where each view of a drive goes, in the figure's units. */
export interface Layout {
  /** Units per millimetre: the same for everything drawn. */
  scale: number;
  pulleys: [PlacedPulley, PlacedPulley];
  /** The pitch circles that the belt runs on, at each of its positions. */
  positions: [Circle, Circle][];
  top: number;
  axisY: number;
  planY: number;
  dimensionY: number;
}

/** The room beside a pulley for one diameter and its upright label. */
export const diameterLane = labelSize + 9;

const sideView = { minHeight: 5 * labelSize, maxHeight: 160 };
const maxPlanHeight = 90;

export function layOutDrive({ driver, driven, centreMm, ends }: Drive): Layout {
  const travel = ends && [ends.slow, ends.fast];
  const driverMm = travel?.map((end) => end.driverPitchDiameterMm) ?? [driver.pitchDiameterMm];
  const drivenMm = travel?.map((end) => end.drivenPitchDiameterMm) ?? [driven.pitchDiameterMm];
  // A toothed pulley's pitch circle lies outside it, in the belt.
  const leftMm = Math.max(driver.overallDiameterMm, ...driverMm);
  const rightMm = Math.max(driven.overallDiameterMm, ...drivenMm);
  const lengthMm = leftMm / 2 + centreMm + rightMm / 2;
  const heightMm = Math.max(leftMm, rightMm);
  const widthMm = Math.max(driver.faceWidthMm, driven.faceWidthMm);

  const margin = driverMm.length * diameterLane + 8;
  const scale = Math.min(
    (figureWidth - 2 * margin) / lengthMm,
    sideView.maxHeight / heightMm,
    maxPlanHeight / widthMm,
  );
  const leftX = (figureWidth - (lengthMm - leftMm) * scale) / 2;
  const rightX = leftX + centreMm * scale;
  const top = labelSize + 14;
  const height = Math.max(heightMm * scale, sideView.minHeight);
  const axisY = top + height / 2;
  const planY = top + height + 16 + (widthMm * scale) / 2;
  const circle = (x: number, mm = 0): Circle => ({ x, y: axisY, r: (mm * scale) / 2 });
  return {
    scale,
    pulleys: [
      { pulley: driver, x: leftX, pitchDiametersMm: driverMm, outward: -1 },
      { pulley: driven, x: rightX, pitchDiametersMm: drivenMm, outward: 1 },
    ],
    positions: driverMm.map((mm, index) => [circle(leftX, mm), circle(rightX, drivenMm[index])]),
    top,
    axisY,
    planY,
    dimensionY: planY + (widthMm * scale) / 2 + 16,
  };
}
