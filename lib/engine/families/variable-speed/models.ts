export interface Model {
  name: string;
  /** The belt section, as the catalogue prints it. */
  belt: string;
  boresMm: number[];
  maxBoreMm: number;
  outsideMm: number;
  minPitchMm: number;
  maxPitchMm: number;
  /** Along the shaft, at full travel. */
  widthMm: number;
  drivenKg: number;
  driverKg: number;
}

/** From the PEF catalogue. Each model is made as a driving (M) and a driven (E) pulley. */
// prettier-ignore
export const models: Model[] = [
  { name: "PEF 90", belt: "13x6", boresMm: [11, 14], maxBoreMm: 20, outsideMm: 90, minPitchMm: 40, maxPitchMm: 87, widthMm: 93, drivenKg: 1, driverKg: 1.8 },
  { name: "PEF 110", belt: "17x5", boresMm: [14, 19], maxBoreMm: 20, outsideMm: 110, minPitchMm: 38.5, maxPitchMm: 107.5, widthMm: 113, drivenKg: 1.5, driverKg: 2 },
  { name: "PEF 120", belt: "17x5", boresMm: [14, 19], maxBoreMm: 20, outsideMm: 120, minPitchMm: 41.5, maxPitchMm: 117.5, widthMm: 117, drivenKg: 1.8, driverKg: 2.2 },
  { name: "PEF 130", belt: "22x8", boresMm: [14, 19], maxBoreMm: 22, outsideMm: 130, minPitchMm: 48, maxPitchMm: 126.1, widthMm: 125, drivenKg: 2, driverKg: 3 },
  { name: "PEF 160", belt: "28x8", boresMm: [19, 24], maxBoreMm: 25, outsideMm: 160, minPitchMm: 50, maxPitchMm: 156, widthMm: 139, drivenKg: 3, driverKg: 3.8 },
  { name: "PEF 185", belt: "37x10", boresMm: [24, 28], maxBoreMm: 30, outsideMm: 185, minPitchMm: 62, maxPitchMm: 180, widthMm: 165, drivenKg: 4.2, driverKg: 5.5 },
  { name: "PEF 200", belt: "37x10", boresMm: [24, 28], maxBoreMm: 30, outsideMm: 200, minPitchMm: 62, maxPitchMm: 190, widthMm: 165, drivenKg: 4.9, driverKg: 6.1 },
  { name: "PEF 225", belt: "47x13", boresMm: [28], maxBoreMm: 30, outsideMm: 225, minPitchMm: 66.5, maxPitchMm: 218.5, widthMm: 180, drivenKg: 7, driverKg: 7.8 },
  { name: "PEF 270", belt: "47x13", boresMm: [28], maxBoreMm: 42, outsideMm: 270, minPitchMm: 80, maxPitchMm: 263.5, widthMm: 213, drivenKg: 11.5, driverKg: 14 },
  { name: "PEF 300", belt: "55x15", boresMm: [38], maxBoreMm: 42, outsideMm: 300, minPitchMm: 84.5, maxPitchMm: 292.5, widthMm: 228, drivenKg: 15.5, driverKg: 16.5 },
  { name: "PEF 330", belt: "65x20", boresMm: [38, 42], maxBoreMm: 42, outsideMm: 330, minPitchMm: 92, maxPitchMm: 320, widthMm: 243, drivenKg: 21, driverKg: 22 },
  { name: "PEF 360", belt: "70x20", boresMm: [42, 48], maxBoreMm: 50, outsideMm: 360, minPitchMm: 105, maxPitchMm: 350, widthMm: 284, drivenKg: 26, driverKg: 24.8 },
  { name: "PEFAA 80", belt: "17x5", boresMm: [14], maxBoreMm: 14, outsideMm: 95, minPitchMm: 41, maxPitchMm: 92.5, widthMm: 55.5, drivenKg: 0.9, driverKg: 0.9 },
  { name: "PEFAA 100", belt: "22x8", boresMm: [14, 19], maxBoreMm: 20, outsideMm: 120, minPitchMm: 52, maxPitchMm: 116, widthMm: 78, drivenKg: 1, driverKg: 1 },
  { name: "PEFAA 150", belt: "28x8", boresMm: [19, 24], maxBoreMm: 25, outsideMm: 160, minPitchMm: 59, maxPitchMm: 156, widthMm: 93, drivenKg: 2.5, driverKg: 2.5 },
  { name: "PEFAA 190", belt: "28x8", boresMm: [19, 24], maxBoreMm: 25, outsideMm: 190, minPitchMm: 59, maxPitchMm: 186, widthMm: 94.5, drivenKg: 2.5, driverKg: 2.5 },
  { name: "PEFAA 196", belt: "33x10", boresMm: [24, 28], maxBoreMm: 30, outsideMm: 200, minPitchMm: 69, maxPitchMm: 195, widthMm: 112.5, drivenKg: 5, driverKg: 5 },
  { name: "PEFAA 210", belt: "37x10", boresMm: [24, 28], maxBoreMm: 42, outsideMm: 220, minPitchMm: 77, maxPitchMm: 215, widthMm: 127.5, drivenKg: 6, driverKg: 6 },
  { name: "PEFAA 250", belt: "47x12", boresMm: [28, 38], maxBoreMm: 42, outsideMm: 255, minPitchMm: 92, maxPitchMm: 249, widthMm: 150, drivenKg: 11, driverKg: 11 },
  { name: "PEFAA 280", belt: "55x15", boresMm: [38, 42], maxBoreMm: 42, outsideMm: 300, minPitchMm: 98.5, maxPitchMm: 292.5, widthMm: 166.5, drivenKg: 14, driverKg: 14 },
  { name: "PEFAA 325", belt: "70x20", boresMm: [42, 48], maxBoreMm: 48, outsideMm: 350, minPitchMm: 120, maxPitchMm: 340, widthMm: 199.5, drivenKg: 17.5, driverKg: 17.5 },
];

export const variableSpeedModels: string[] = models.map((model) => model.name);
