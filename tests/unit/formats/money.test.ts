import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { lineNet, printedNetPrice, totals } from "@/lib/formats/money/totals";

const at20 = (lines) => totals(lines.map((line) => ({ net: lineNet(line), vatRatePct: "20" })));
const line = (quantity, unitPrice, discountPct = "0") => ({ quantity, unitPrice, discountPct });

describe("money", () => {
  it.each([
    [[line(1, "10.03"), line(1, "10.03"), line(1, "10.03")], "30.09", "6.02", "36.11"],
    [[line(1, "1.005")], "1.01", "0.20", "1.21"],
    [[line(4, "37.45", "12.5")], "131.08", "26.22", "157.30"],
  ])("rounds each line half-up and VAT once: %j", (lines, net, amount, gross) => {
    expect(at20(lines)).toEqual({ net, vat: [{ ratePct: "20", base: net, amount }], gross });
  });

  it("keeps rates apart, however they are written", () => {
    const rates = ["20", "5.5", "20.00"];
    expect(totals(rates.map((vatRatePct) => ({ net: "10.03", vatRatePct }))).vat).toEqual([
      { ratePct: "20", base: "20.06", amount: "4.01" },
      { ratePct: "5.5", base: "10.03", amount: "0.55" },
    ]);
  });

  it("agrees with whole-number arithmetic up to the largest values", () => {
    const scaled = (value, places) => {
      const digits = value.toString().padStart(places + 1, "0");
      return `${digits.slice(0, -places)}.${digits.slice(-places)}`;
    };
    const property = fc.property(
      fc.bigInt(1n, 1_000_000n),
      fc.bigInt(0n, 10n ** 14n - 1n),
      fc.bigInt(0n, 10_000n),
      (quantity, price, discount) => {
        const cents = (quantity * price * (10_000n - discount) + 500_000n) / 1_000_000n;
        expect(lineNet(line(Number(quantity), scaled(price, 4), scaled(discount, 2)))).toBe(
          scaled(cents, 2),
        );
      },
    );
    fc.assert(property, { seed: 16931, numRuns: 500 });
  });
});

it.each([
  // 16.58 less 31 % is 11.4402, and four are 45.76 either way.
  [4, "16.58", "31", "11.44"],
  // Ten at 4.28 would be 42.80, and the line says 42.75.
  [10, "4.50", "5", "4.275"],
  [100, "11.47", "5", "10.8965"],
  [1, "0.845", "0", "0.8450"],
])(
  "prints a net price that gives the line's amount: %s × %s less %s",
  (quantity, unitPrice, discountPct, price) => {
    expect(printedNetPrice({ quantity, unitPrice, discountPct })).toBe(price);
  },
);
