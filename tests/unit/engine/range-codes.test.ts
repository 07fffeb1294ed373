import { describe, expect, it } from "vitest";
import {
  decodeCode,
  driveFromCodes,
  makeShelf,
  measuredBelt,
  normaliseCode,
  readCode,
} from "@/lib/engine";
import { size } from "./duties";

describe("codes", () => {
  it.each<[string, object]>([
    ["XPA 1250", { kind: "belt", lengthMm: 1250, stock: true }],
    ["AX 48", { profile: "AX", lengthMm: 1250, stock: true }],
    ["BX 34.5", { lengthMm: 915 }],
    ["AX 60", { lengthMm: 1557, stock: false }],
    ["3V 750", { lengthMm: 1905, effective: true, stock: true }],
    ["5VX 800", { lengthMm: 2032 }],
    ["8V 2500", { lengthMm: 6350 }],
    ["3V 755", { lengthMm: 1918, stock: false }],
    ["800 5M 15", { kind: "belt", profile: "HTD5M", teeth: 160, widthMm: 15 }],
    ["24-5M-15", { kind: "pulley", teeth: 24, pitchDiameterMm: 38.2, flanged: true, stock: true }],
    ["34-5M-15", { kind: "pulley", stock: false }],
    ["16 T10/1150", { kind: "belt", teeth: 115, widthMm: 16 }],
    ["4 T2.5/120", { kind: "belt", teeth: 48 }],
    ["16 T2.5/12-0", { kind: "pulley", teeth: 12, stock: false }],
    ["36 AT5/24-2", { kind: "pulley", teeth: 24, widthMm: 25, stock: true }],
    ["AT10/25-2 B100", { kind: "pulley", widthMm: 100, stock: false }],
    ["6 PJ 1600", { kind: "belt", grooves: 6, lengthMm: 1600 }],
    ["118 PJ 12", { kind: "pulley", grooves: 12, pitchDiameterMm: 118, stock: false }],
    ["117.5 PJ 12", { bush: "1610", stock: true }],
  ])("reads %s", (code, says) => {
    expect(readCode(code)).toMatchObject({ code, ...says });
  });

  it("tells a 5M belt from its pulley, and both from the polyurethane V-belt", () => {
    expect(
      ["280-5M-15", "24 5m 15", "5M 600", "40 5M 2", "3M600", "801 5M 15"].map(normaliseCode),
    ).toEqual(["280 5M 15", "24-5M-15", undefined, undefined, undefined, undefined]);
    expect(readCode("150-5M-15", "pulley")).toMatchObject({ teeth: 150 });
    const shelf = makeShelf([{ code: "150-5M-15", bushes: ["1610"] }]);
    const { drives } = size(
      {
        profile: "HTD5M",
        motorKw: 0.25,
        serviceFactor: 1,
        driverRpm: 1500,
        drivenRpm: 300,
        centreMm: 250,
      },
      { shelf },
    );
    expect(drives.map(({ driven }) => `${driven.code} ${driven.bush}`)).toContain("150-5M-15 1610");
  });

  it("make a drive, a neighbour and a measured belt", () => {
    expect(
      driveFromCodes({ driver: "72.5 PJ 8", driven: "152.5 PJ 12", belt: "6 PJ 1270" }),
    ).toEqual({
      sizes: {
        profile: "PJ",
        driverPulley: 72.5,
        drivenPulley: 152.5,
        beltLengthMm: 1270,
        belts: 6,
      },
    });
    expect(
      driveFromCodes({ driver: "72.5 PJ 4", driven: "152.5 PJ 8", belt: "6 PJ 1270" }),
    ).toMatchObject({ problems: [{ field: "driver" }] });
    expect(
      driveFromCodes({ driver: "40 T10/24-2", driven: "40 T10/48-0", belt: "25 T10/1150" }),
    ).toMatchObject({ sizes: { driverPulley: 24, widthMm: 25 } });
    expect(decodeCode("5VX 800")!.neighbours).toEqual({ smaller: "5VX 750", larger: "5VX 850" });
    expect(measuredBelt({ profile: "AX", lengthMm: 1219, measured: "inside" })!.code).toBe("AX 48");
    expect(
      measuredBelt({ profile: "PJ", lengthMm: 1268, measured: "pitch", widthMm: 19 })!.code,
    ).toBe("8 PJ 1270");
  });
});
