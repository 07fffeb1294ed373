import { expect, it } from "vitest";
import { beltTraits, followsCubeLaw } from "@/lib/engine";

it("knows what could replace a belt, and what that would save", () => {
  const traits = ["SPA", "B", "5V", "D", "XPA", "PJ", "8M", "5M"].map((profile) =>
    Object.values(beltTraits(profile)!),
  );
  expect(traits).toEqual([
    [false, 93, "XPA"],
    [false, 93, "BX"],
    [false, 93, "5VX"],
    [false, 93, undefined],
    [false, 95, undefined],
    [false, 96, undefined],
    [true, 98, undefined],
    [false, undefined, undefined],
  ]);
  expect(
    (["fan-mine", "pump-centrifugal", "pump-piston", undefined] as const).map(followsCubeLaw),
  ).toEqual([true, true, false, false]);
});
