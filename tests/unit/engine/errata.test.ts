import { expect, it } from "vitest";
import { explainDrive } from "@/lib/engine";
import type { Erratum, PrintedTable } from "@/lib/engine/mechanics/rating-table";
import { errata as timingErrata } from "@/lib/engine/families/timing/errata";
import { printedRatings as timingTables } from "@/lib/engine/families/timing/ratings";
import { errata as wedgeErrata } from "@/lib/engine/families/wedge/errata";
import { printedRatings as wedgeTables } from "@/lib/engine/families/wedge/ratings";
import { check, existing } from "./duties";
import {
  mendTiming,
  mendWedge,
  standsAsPrinted,
  timingModelKw,
  vModelKw,
} from "./reference-ratings";

function audit(
  table: PrintedTable,
  mend: (printed: number, size: number, rpm: number) => number,
): Erratum[] {
  return table.rows.flatMap(([size, cells]) =>
    cells
      .map((printed, i) => ({
        size,
        rpm: table.rpm[i]!,
        printed,
        used: mend(printed, size, table.rpm[i]!),
      }))
      .filter(({ printed, used }) => printed !== used),
  );
}

it.each(["XL", "L", "H"] as const)(
  "lists exactly the %s cells that stray from the formula",
  (name) => {
    expect(timingErrata[name]).toEqual(
      audit(timingTables[name], (kw, z, n) => mendTiming(kw, timingModelKw(name, z, n))),
    );
  },
);

it.each(["SPZ", "SPA", "SPB", "SPC"] as const)(
  "lists exactly the %s cells that stray from the model",
  (name) => {
    const strays = wedgeTables[name].flatMap((table, band) =>
      audit(table, (kw, d, n) => mendWedge(kw, vModelKw(name, d, n, band))).map((cell) => ({
        ...cell,
        ratio: table.ratio,
      })),
    );
    const mended = strays.filter(({ size, rpm }) => !standsAsPrinted(name, size, rpm));
    expect(new Set(wedgeErrata[name])).toEqual(new Set(mended));
  },
);

it("has 6 timing and 34 wedge misprints", () => {
  expect([timingErrata, wedgeErrata].map((lists) => Object.values(lists).flat().length)).toEqual([
    6, 34,
  ]);
});

it.each([
  [
    {
      profile: "H",
      driverPulley: 44,
      drivenPulley: 44,
      beltLengthMm: 1524,
      widthMm: 25.4,
      driverRpm: 2900,
    },
    13.26,
    14.0,
  ],
  [
    {
      profile: "SPC",
      driverPulley: 280,
      drivenPulley: 280,
      beltLengthMm: 4500,
      belts: 1,
      driverRpm: 2400,
    },
    47,
    39.5,
  ],
  [
    {
      profile: "SPA",
      driverPulley: 100,
      drivenPulley: 300,
      beltLengthMm: 2800,
      belts: 1,
      driverRpm: 960,
    },
    1.44,
    2.78,
  ],
])("rates from the corrected cell, and shows it: %j", (input, printed, used) => {
  const rating = explainDrive(existing(input), check(input).drive!).find(
    ({ code }) => code === "base-rating",
  )!;
  expect(rating.result).toBeCloseTo(used, 1);
  expect(rating.corrections).toMatchObject([{ printed, used: rating.result }]);
});
