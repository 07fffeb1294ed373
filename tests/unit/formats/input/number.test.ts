import fc from "fast-check";
import { expect, test } from "vitest";
import { inferDecimalMark, readDecimal } from "@/lib/formats/input/number";

test.each([
  ["7,7", "7.7"],
  ["1 450", "1450"],
  ["5\u202f323,54", "5323.54"],
  ["1.204,00", "1204"],
  ["1,204.00", "1204"],
  ["1'204.50", "1204.5"],
  ["1,234,567", "1234567"],
  ["0,125", "0.125"],
  ["1234,567", "1234.567"],
  ["1,0050", "1.005"],
  [",5", "0.5"],
  ["37,45\u00a0€", "37.45"],
  ["37,45 € HT", "37.45"],
  ["12€50", "12.5"],
  ["EUR 13.75", "13.75"],
  ["-$3.10", "-3.1"],
  ["($3.10)", "-3.1"],
  ["3,10-", "-3.1"],
  ["CHF 12.-", "12"],
  ["−0", "0"],
  ["1.204E+03", "1204"],
  ["5e-4", "0.0005"],
])("%s is %s", (text, value) => {
  expect(readDecimal(text)).toEqual({ ok: true, value });
});

test.each([
  "abc",
  "1,2,3",
  "12 34",
  "1.2.3",
  "1,23.45",
  "0x10",
  "Infinity",
  "-",
  ".",
  "1e999",
  "€",
])("%s is refused", (text) => {
  expect(readDecimal(text)).toMatchObject({ problem: { key: "files.number.invalid" } });
});

test("a value with two meanings is asked about, with a spelling for each", () => {
  expect(readDecimal("1,450")).toEqual({
    ok: false,
    problem: {
      key: "files.number.ambiguous",
      values: { text: "1,450", whole: "1450", decimal: "1,4500" },
    },
  });
  expect(readDecimal("1,450", { decimalMark: "," })).toEqual({ ok: true, value: "1.45" });
  expect(readDecimal("1,450", { decimalMark: "." })).toEqual({ ok: true, value: "1450" });
});

test("a column proves its decimal mark only when its values agree", () => {
  expect(inferDecimalMark(["1,450", "13,75"])).toBe(",");
  expect(inferDecimalMark(["1,450", "13.75"])).toBe(".");
  expect(inferDecimalMark(["1,450", "12"])).toBeUndefined();
  expect(inferDecimalMark(["13,75", "13.75"])).toBeUndefined();
});

test("any amount that Intl formats reads back", () => {
  const locale = fc.constantFrom("fr-FR", "en-GB", "de-DE", "de-CH", "en-US", "nl-NL");
  const property = fc.property(fc.integer({ min: -1e9, max: 1e9 }), locale, (cents, name) => {
    const text = (cents / 100).toLocaleString(name, { style: "currency", currency: "EUR" });
    expect(readDecimal(text)).toEqual({ ok: true, value: String(cents / 100) });
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
