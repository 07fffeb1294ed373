// 12 kW for 24 h and 250 days is 72,000 kWh at the machine: 77,419.35 at 93 %, 75,789.47 at 95 %
// and 73,469.39 at 98 %.
import { expect, test } from "vitest";
import { paybackMonths, yearlySaving } from "@/lib/desk/savings/energy";

const fan = { motorKw: 15, absorbedKw: 12, hoursPerDay: 24, machine: "fan-centrifugal" };
const tariff = { daysPerYear: 250, pricePerKwh: "0.1875" };
const saving = (profile, drivenRpm, running = fan, at = tariff) =>
  yearlySaving(
    running,
    [
      { profile: "SPA", drivenRpm: 1000 },
      { profile, drivenRpm },
    ],
    at,
  );

test("a saving is the difference between what two belts take, priced to the cent", () => {
  expect(saving("XPA", 1000)).toEqual({ kwh: 1630, money: "305.63", fasterKwh: 0 });
  expect(saving("8M", 1000)).toEqual({ kwh: 3950, money: "740.63", fasterKwh: 0 });
  expect(saving("SPB", 1000)).toEqual({ kwh: 0, money: "0.00", fasterKwh: 0 });
});

test("a fan 2 % faster takes 6.1208 % more, which outweighs the belt", () => {
  expect(saving("8M", 1020)).toEqual({ kwh: -547, money: "-102.56", fasterKwh: 4497 });
});

test("a slower fan and a faster conveyor save only what the belt does", () => {
  expect(saving("8M", 970).kwh).toBe(3950);
  expect(saving("8M", 1020, { ...fan, machine: "conveyor-light" }).kwh).toBe(3950);
});

test("the motor's power stands in for the absorbed one, and nothing stands in for a price", () => {
  const none = { daysPerYear: 365, pricePerKwh: null };
  // 131,400 kWh × (1 / 0.93 − 1 / 0.95).
  expect(saving("XPA", 1000, { ...fan, absorbedKw: undefined }, none)).toMatchObject({
    kwh: 2975,
    money: null,
  });
});

test("a belt with no published efficiency gets no estimate", () => {
  expect(saving("5M", 1000)).toBeUndefined();
});

test.each([
  ["100.00", 500, "100.00", 12],
  ["100.01", 500, "100.00", 13],
  ["-5.00", 500, null, 0],
  ["5.00", 500, null, undefined],
  ["5.00", 1, "0.00", undefined],
  ["-5.00", -20, "-4.00", undefined],
  [null, 500, "100.00", undefined],
])("%s more for %i kWh worth %s pays back in %s months", (extra, kwh, money, months) => {
  expect(paybackMonths(extra, { kwh, money, fasterKwh: 0 })).toBe(months);
});
