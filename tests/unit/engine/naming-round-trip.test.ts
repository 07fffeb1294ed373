// Every stock belt is measured as a fitter might, with the errors that docs/methods.md states.
import fc from "fast-check";
import { expect, it } from "vitest";
import { beltsInGroove, nameByPulleys, nameBySize, nameByTeeth, stockParts } from "@/lib/engine";

/** Top width, height, and outside less coded length. */
// prettier-ignore
const shapes = {
  SPZ: [9.7, 8, 13], SPA: [12.7, 10, 18], SPB: [16.3, 13, 22], SPC: [22, 18, 30],
  Z: [10, 6, 13], A: [13, 8, 17], B: [17, 11, 26], C: [22, 14, 26], D: [32, 20, 43],
  "3V": [9.5, 7.9, 9], "5V": [15.9, 13.5, 11], "8V": [25.4, 22.2, 0],
};
const wrapped = (profile) => profile.replace(/^XP/, "SP").replace(/X$/, "");
const belts = stockParts().filter(({ kind }) => kind === "belt");

/** The share of five trials a belt in which it is a candidate, and in which it leads its section. */
function rates(parts, name) {
  const draws = fc.sample(fc.noBias(fc.integer({ min: 0, max: 1000 })), {
    seed: 1,
    numRuns: parts.length * 20,
  });
  const between = (low, high) => low + ((high - low) * draws.pop()) / 1000;
  const places = parts.flatMap((part) =>
    Array.from({ length: 5 }, () => {
      const own = name(part, between).sections.find(({ profile }) => profile === part.profile);
      return own?.belts.findIndex(({ belt }) => belt.code === part.code) ?? -1;
    }),
  );
  const share = (test) => places.filter(test).length / places.length;
  return { listed: share((place) => place >= 0), nearest: share((place) => place === 0) };
}

it("finds a worn V-belt from its size", () => {
  const parts = belts.filter(({ profile }) => wrapped(profile) in shapes);
  const { listed, nearest } = rates(parts, ({ profile, lengthMm }, between) => {
    const [widthMm, heightMm, outsideMm] = shapes[wrapped(profile)];
    return nameBySize({
      widthMm: widthMm + between(-0.8, 0.3),
      heightMm: heightMm + between(-0.5, 0.5),
      outsideLengthMm: (lengthMm + outsideMm) * between(1, 1.01) + between(-3, 3),
      cogged: wrapped(profile) !== profile,
    });
  });
  expect(listed).toBe(1);
  expect(nearest).toBeGreaterThan(0.88);
});

it("finds a toothed belt from its teeth", () => {
  const parts = belts.filter(({ teeth }) => teeth);
  const found = rates(parts, ({ pitchMm, teeth, widthMm }, between) =>
    nameByTeeth({
      tenTeethMm: 10 * pitchMm + between(-0.8, 0.8),
      teeth,
      widthMm: widthMm + between(-0.5, 0.5),
    }),
  );
  expect(found).toEqual({ listed: 1, nearest: 1 });
});

it("finds a V-belt from its pulleys", () => {
  const grooveOf = (profile) =>
    Object.keys(beltsInGroove).find((groove) => beltsInGroove[groove].includes(profile));
  const parts = belts.filter(({ profile }) => grooveOf(profile));
  const { listed, nearest } = rates(parts, ({ profile, lengthMm }, between) => {
    const [small, large] = [lengthMm / 16, (lengthMm / 16) * between(1, 2.5)];
    // The catalogues' closed formula, which the engine does not use.
    const free = lengthMm - (Math.PI * (small + large)) / 2;
    const centreMm = (free + Math.sqrt(free ** 2 - 2 * (large - small) ** 2)) / 4;
    return nameByPulleys({
      profile: grooveOf(profile),
      pulleys: [small + between(-1, 1), large + between(-1, 1)],
      centreMm: centreMm + between(-5, 5),
    });
  });
  expect(listed).toBe(1);
  expect(nearest).toBeGreaterThan(0.97);
});
