import { expect, test } from "vitest";
import { readQuantity } from "@/lib/formats/input/units";

test.each([
  ["10 hp", "power", 7.457],
  ["10 ch", "power", 7.355],
  ["10 CV", "power", 7.355],
  ["750 W", "power", 0.75],
  ["1/2 hp", "power", 0.373],
  ["7,5kW", "power", 7.5],
  ["14 in", "length", 355.6],
  ['1 5/8"', "length", 41.275],
  ["1⅝″", "length", 41.275],
  ["1,2 m", "length", 1200],
  ["Ø 42", "length", 42],
  ["1 450 tr/min", "speed", 1450],
  ["1450 1/min", "speed", 1450],
  ["16 h/j", "hours", 16],
  ["± 2,5 %", "percent", 2.5],
] as const)("%s", (text, kind, amount) => {
  expect(readQuantity(text, kind)).toMatchObject({ value: { amount: expect.closeTo(amount, 3) } });
});

test("a unit of another kind, or a fraction without its unit, is refused", () => {
  expect(readQuantity("15 mm", "power")).toMatchObject({
    problem: { key: "files.quantity.power" },
  });
  expect(readQuantity("1 5/8", "length").ok).toBe(false);
});

test("a header's unit applies to bare numbers only", () => {
  expect(readQuantity("10", "length", { unit: "in" })).toMatchObject({ value: { amount: 254 } });
  expect(readQuantity("10 mm", "length", { unit: "in" })).toMatchObject({ value: { amount: 10 } });
});

test("1,450 is settled only when one meaning is impossible", () => {
  expect(readQuantity("1,450", "speed", { plausible: [10, 30000] })).toMatchObject({
    value: { amount: 1450 },
  });
  expect(readQuantity("1,450", "power", { plausible: [0.01, 2000] }).ok).toBe(false);
});
