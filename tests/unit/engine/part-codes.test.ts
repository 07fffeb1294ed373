import { expect, it } from "vitest";
import {
  decodeCode,
  driveFromCodes,
  measuredBelt,
  normaliseCode,
  readCode,
  stockParts,
} from "@/lib/engine";

it.each([
  ["480h200", "480 H 200"],
  ["480-h-200", "480 H 200"],
  [" 480\u00a0H–200 ", "480 H 200"],
  ["480.H.200", "480 H 200"],
  ["480/H/200", "480 H 200"],
  ["21 h 200 f", "21 H 200 F"],
  ["60h200tl", "60 H 200 TL"],
  ["187l50", "187 L 050"],
  ["123 L 075", "124 L 075"],
  ["507XH400", "507 XH 400"],
  ["700xxh500", "700 XXH 500"],
  ["HTD 1610-14M-85", "1610 14M 85"],
  ["3214m85f", "32 14M 85 F"],
  ["4808M20", "480 8M 20"],
  ["SPA2800", "SPA 2800"],
  ["spb 3550 Lw", "SPB 3550"],
  ["B60", "B 60"],
  ["b 35 1/4", "B 35 1/4"],
  ["A-33,5", "A 33 1/2"],
  ["180spa4", "180 SPA 4"],
  ["140 B 2", "140 SPB 2"],
  ["400d6", "400 D 6"],
  ["2517 60", "2517-60"],
  ["TB2517/60", "2517-60"],
  ["pef130m", "PEF 130 M"],
  ["PEFAA-E 80", "PEFAA 80 E"],
  ["22×8 Li 1000", "22x8 Li 1000"],
  ["55x15x1400", "55x16 Li 1400"],
])("reads %j as %s", (typed, code) => {
  expect(normaliseCode(typed)).toBe(code);
});

it.each([
  "",
  "H",
  "6205-2RS",
  "PORT",
  "2517-99",
  "481 H 200",
  "1611 14M 85",
  "A4",
  "PEF 131 M",
  "=1+1",
  "B60".repeat(99),
])("leaves %j alone", (text) => {
  expect(normaliseCode(text)).toBeUndefined();
});

it("reads every stock code back, however it is spaced", () => {
  expect(new Set(stockParts().map(({ code }) => code)).size).toBe(stockParts().length);
  for (const part of stockParts()) {
    expect(readCode(part.code)).toEqual(part);
    expect(normaliseCode(part.code.replace(/ |-(?![02]\b)/g, "").toLowerCase())).toBe(part.code);
  }
});

it("decodes a code into its sizes and its neighbours in stock", () => {
  expect(decodeCode("b60")).toMatchObject({
    kind: "belt",
    insideLengthMm: 1524,
    lengthMm: 1567,
    outsideLengthMm: 1593,
    neighbours: { smaller: "B 58", larger: "B 61" },
  });
  expect(decodeCode("21h200f")).toMatchObject({
    teeth: 21,
    pitchDiameterMm: 84.89,
    maxBoreMm: 38,
    neighbours: { smaller: "20 H 200 F", larger: "22 H 200 F" },
  });
  expect(decodeCode("SPA 2832")).toMatchObject({
    stock: false,
    neighbours: { smaller: "SPA 2800", larger: "SPA 3000" },
  });
  expect(decodeCode("180 SPA 4")).toMatchObject({
    bush: "2517",
    widthMm: 65,
    outsideDiameterMm: 185.6,
    neighbours: { smaller: "170 SPA 4", larger: "190 SPA 4" },
  });
  expect(decodeCode("2517-60")!.neighbours).toEqual({ smaller: "2517-59" });
});

it("never gives a pulley the code of a belt", () => {
  expect(decodeCode("60 XL 037")).toMatchObject({ kind: "belt", teeth: 30 });
  expect(decodeCode("60xl037p")).toMatchObject({ code: "60 XL 037 P", kind: "pulley", teeth: 60 });
  const marked = stockParts().filter(({ code }) => code.endsWith(" P"));
  expect(marked.map(({ code }) => code).sort()).toEqual([
    "60 XL 025 P",
    "60 XL 037 P",
    "70 XL 025 P",
    "70 XL 037 P",
  ]);
});

it("finds a measured belt by any of its lengths", () => {
  for (const [measured, lengthMm] of [
    ["inside", 1520],
    ["pitch", 1563],
    ["outside", 1589],
  ] as const) {
    expect(measuredBelt({ profile: "B", measured, lengthMm })).toMatchObject({
      code: "B 60",
      differenceMm: 4,
    });
  }
  expect(measuredBelt({ profile: "SPA", measured: "inside", lengthMm: 955 })!.code).toBe(
    "SPA 1000",
  );
  expect(measuredBelt({ profile: "H", measured: "pitch", lengthMm: 1225, widthMm: 51 })!.code).toBe(
    "480 H 200",
  );
  expect(measuredBelt({ profile: "B", measured: "inside", lengthMm: 20_000 })).toBeUndefined();
});

it("turns part codes into a check", () => {
  expect(driveFromCodes({ driver: "60h200", driven: "21h200f", belt: "480h200" })).toEqual({
    sizes: {
      profile: "H",
      driverPulley: 60,
      drivenPulley: 21,
      beltLengthMm: 1219.2,
      widthMm: 50.8,
    },
  });
  expect(driveFromCodes({ driver: "140 SPB 3", driven: "280 SPB 2", belt: "B60" })).toMatchObject({
    sizes: { profile: "B", belts: 2 },
  });
  expect(
    driveFromCodes({ driver: "60 H 100", driven: "21 XH 200", belt: "480h200" }),
  ).toMatchObject({
    problems: [
      { field: "driver", code: "mixed-parts" },
      { field: "driven", code: "mixed-parts" },
    ],
  });
  expect(
    driveFromCodes({ driver: "SPA 2800", driven: "180 SPA 4", belt: "SPA 2800" }),
  ).toMatchObject({ problems: [{ field: "driver", code: "unknown-code" }] });
});
