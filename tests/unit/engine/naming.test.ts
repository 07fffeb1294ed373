import { describe, expect, it } from "vitest";
import { nameByPulleys, nameBySize, nameByTeeth, readCode } from "@/lib/engine";

const nearest = ({ sections }) => sections.map(({ belts }) => belts[0].belt.code);
const codes = ({ belts }) => belts.map(({ belt }) => belt.code);
const size = (widthMm, heightMm, outsideLengthMm, more = {}) => ({
  widthMm,
  heightMm,
  outsideLengthMm,
  ...more,
});

describe("a V-belt, by its size", () => {
  it("is B 60 at 17 × 11 and 1,593 mm outside, between its neighbours", () => {
    // 60 inches inside, 43 mm more on the pitch line and 26 more outside.
    const named = nameBySize(size(17, 11, 1593));
    expect(named.sections.map(codes)).toEqual([["B 60", "B 61", "B 58"]]);
    expect(named.sections[0].belts.map(({ differenceMm }) => differenceMm)).toEqual([
      0, 25.4, -50.8,
    ]);
    expect(named).toMatchObject({ doubts: [], lightDuty: "5L" });
  });

  it.each([
    // Outside less datum length is π times the rim: 13, 18, 22 and 30 mm.
    [size(9.7, 8, 1913), ["SPZ 1900", "3V 750"], ["metric-or-us"]],
    [size(12.7, 10, 2818), ["SPA 2800"], []],
    [size(16.3, 13, 2522), ["SPB 2500", "5V 1000"], ["metric-or-us"]],
    [size(22, 18, 4030), ["SPC 4000"], []],
    [size(22, 14, 2628), ["C 100"], []],
    [size(25, 22, 5080), ["8V 2000"], []],
    [size(16, 13, 2522, { cogged: true }), ["XPB 2500", "5VX 1000"], ["metric-or-us"]],
    [size(13, 8, 1267, { cogged: true }), ["AX 48"], []],
    // 1,000 mm inside, and 2π × 8 more outside.
    [size(22, 8, 1050), ["22x8 Li 1000"], []],
    [size(12.6, 9, 1268), ["SPA 1250", "A 48"], ["proportions"]],
    [size(12.7, undefined, 1268), ["SPA 1250", "A 48"], ["proportions"]],
  ])("%j is %j", (measured, expected, doubts) => {
    const named = nameBySize(measured);
    expect([nearest(named), named.doubts]).toEqual([expected, doubts]);
  });

  it("may be a 4L where it is an A", () => {
    expect(nameBySize(size(12.7, 7.9, 1016))).toMatchObject({ profiles: ["A"], lightDuty: "4L" });
  });

  it("may be a length that only Optibelt, or only the distributor, lists", () => {
    expect(nearest(nameBySize(size(9.7, 8, 1300)))[0]).toBe("SPZ 1287");
    expect(nearest(nameBySize(size(17, 11, 1720), [readCode("B 65")]))).toEqual(["B 65"]);
  });

  it("is given the nearest belt that is sold, past its neighbours", () => {
    const named = nameBySize(size(9.7, 8, 1300), [readCode("SPZ 1250")]);
    expect(codes(named.sections[0])).toEqual(["SPZ 1287", "SPZ 1262", "SPZ 1312", "SPZ 1250"]);
  });

  it("is not named when no section, or no length, is near", () => {
    expect(nameBySize(size(5, 12, 1000))).toMatchObject({ sections: [], profiles: [] });
    expect(nameBySize(size(22, 18, 900))).toMatchObject({ sections: [], profiles: ["SPC"] });
  });
});

describe("a toothed belt", () => {
  it.each([
    [127, 96, 51, "480 H 200"],
    [12.7, 96, 51, "480 H 200"],
    [141, 115, 85, "1610 14M 85"],
    [31.75, 80, 102, "1000 XXH 400"],
  ])("of %d mm, %d teeth and %d mm wide is %s alone", (tenTeethMm, teeth, widthMm, code) => {
    const named = nameByTeeth({ tenTeethMm, teeth, widthMm });
    expect([named.sections.map(codes), named.doubts]).toEqual([[[code]], []]);
  });

  it("is not told from others of its pitch", () => {
    const named = nameByTeeth({ tenTeethMm: 100, teeth: 125, widthMm: 25 });
    expect(nearest(named)).toEqual(["25 T10/1250", "25 AT10/1250"]);
    expect(named.doubts).toEqual(["tooth-shape"]);
  });

  it("is to be counted again when no belt has its teeth", () => {
    const named = nameByTeeth({ tenTeethMm: 127, teeth: 97, widthMm: 51 });
    expect(codes(named.sections[0]).slice(0, 2)).toEqual(["480 H 200", "510 H 200"]);
    expect(named.doubts).toEqual(["tooth-count"]);
  });
});

describe("a belt, by its pulleys", () => {
  it.each([
    // VECO technical sheets 10002 and 12003, and Optibelt's V-belt manual.
    [{ profile: "SPA", pulleys: [180, 250], centreMm: 1061.7 }, "SPA 2800"],
    [{ profile: "SPA", pulleys: [255.6, 185.6], overRims: true, centreMm: 1061.7 }, "SPA 2800"],
    [
      { profile: "H", pulleys: [21, 60], overRims: true, centreMm: 343.3, widthMm: 50 },
      "480 H 200",
    ],
    [{ profile: "SPB", pulleys: [280, 500], centreMm: 1383 }, "SPB 4000"],
    // Equal pulleys: 2 × 638.3 + 200π is 1,905 mm, or 75 inches.
    [{ profile: "3V", pulleys: [200, 200], overRims: true, centreMm: 638.3 }, "3V 750"],
  ])("%j takes %s", (pair, code) => {
    const [first] = nameByPulleys(pair).sections[0].belts;
    expect(first.belt.code).toBe(code);
    expect(Math.abs(first.centreMm - pair.centreMm)).toBeLessThan(0.5);
  });

  it("may be wedge or classical in a metric groove, and only a US belt in a US one", () => {
    const pair = { pulleys: [180, 250], centreMm: 900 };
    expect(nameByPulleys({ ...pair, profile: "SPB" })).toMatchObject({
      profiles: ["SPB", "B"],
      doubts: ["same-groove"],
    });
    expect(nameByPulleys({ ...pair, profile: "5V" })).toMatchObject({
      profiles: ["5V"],
      doubts: [],
    });
  });

  it("is not named for pulleys that overlap", () => {
    expect(nameByPulleys({ profile: "SPB", pulleys: [180, 250], centreMm: 220 })).toBeUndefined();
  });
});
