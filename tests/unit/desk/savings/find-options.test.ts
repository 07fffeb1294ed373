// From Optibelt's formula, on 140 and 200 mm at 1,470 rpm with 2,000 mm belts: an SPA belt carries
// 5.847 kW and an XPA belt 7.422. This fan's service factor is 1.5.
import { describe, expect, test } from "vitest";
import { indexWhole } from "@/lib/desk/catalogue/articles/article-index";
import { Brands } from "@/lib/desk/catalogue/articles/brands";
import { PriceBook } from "@/lib/desk/catalogue/pricing/price-book";
import { AccountTerms } from "@/lib/desk/catalogue/pricing/account-terms";
import { compareOptions } from "@/lib/desk/savings/comparison";
import { findOptions } from "@/lib/desk/savings/find-options";
import { beltTraits, checkDrive, checkSchema, makeShelf, sizeDrive, sizesOf } from "@/lib/engine";
import { formatter } from "@/lib/formats/i18n/format";
import { translator } from "@/lib/formats/i18n/translator";
import { seededDuties } from "@/tests/unit/engine/duties";

const book = new PriceBook(indexWhole([]), new Brands([]), new AccountTerms());
const shelf = makeShelf([]);
const fan = {
  ...{ motorKw: 15, driverRpm: 1470, machine: "fan-centrifugal", hoursPerDay: 24 },
  ...{ profile: "SPA", driverPulley: 140, drivenPulley: 200, beltLengthMm: 2000, belts: 4 },
};

function optionsFor(changes, reservePct = 0) {
  const existing = checkSchema.parse({ ...fan, ...changes });
  const catalogue = { book, options: { shelf, reservePct } };
  const [same, cogged, fresh] = findOptions(
    existing,
    checkDrive(existing, { shelf }).drive,
    catalogue,
  );
  return { same, cogged, fresh };
}

const parts = ({ replacement }) => replacement.drive.parts.map((one) => [one.code, one.quantity]);
const keys = ({ notes }) => notes.map(({ key }) => key);

test("the same belts are offered alone, even when overloaded", () => {
  const { same } = optionsFor({ motorKw: 18.5 });
  expect(parts(same)).toEqual([["SPA 2000", 4]]);
  expect(same.replacement.drive.loadPct).toBeCloseTo(118.6, 0);
});

describe("cogged belts", () => {
  test.each([
    [15, 0, 4, 75.8],
    [11, 0, 3, 74.1],
    [11, 30, 4, 55.6],
    [18.5, 30, 4, 93.5],
  ])("%d kW with a reserve of %d takes %d belts", (motorKw, reservePct, belts, loadPct) => {
    const { cogged } = optionsFor({ motorKw }, reservePct);
    expect(parts(cogged)).toEqual([["XPA 2000", belts]]);
    expect(cogged.replacement.drive.loadPct).toBeCloseTo(loadPct, 0);
  });

  test("a drive on VECO's tables is compared on Optibelt's", () => {
    const { same, cogged } = optionsFor({ basis: "veco" });
    expect(same.replacement.drive.loadPct).toBeLessThan(90);
    expect(cogged.notes).toEqual([{ key: "savings.cogged.oneBasis", values: { load: 96 } }]);
  });

  test.each([
    [{ profile: "A", beltLengthMm: 1249 }, "AX 48"],
    [{ profile: "3V", beltLengthMm: 1901 }, "3VX 750"],
    [{ profile: "3V", beltLengthMm: 1905, usPulleys: true }, "3VX 750"],
    [{ beltLengthMm: 1982 }, "XPA 2000"],
  ])("%o takes the listed %s", (changes, code) => {
    expect(optionsFor({ motorKw: 4, ...changes }).cogged.replacement.drive.belt.code).toBe(code);
  });

  test.each([
    [{ motorKw: 22 }, "overloaded"],
    [{ beltLengthMm: 4500 }, "noLength"],
    [{ profile: "XPA" }, "already"],
    [{ profile: "8M", driverPulley: 40, drivenPulley: 56, belts: 1, widthMm: 50 }, "noTwin"],
  ])("%o has none: %s", (changes, why) => {
    const { cogged } = optionsFor(changes);
    expect([cogged.replacement, keys(cogged)]).toEqual([undefined, [`savings.cogged.${why}`]]);
  });
});

describe("a new drive", () => {
  const isToothed = ({ replacement }) => beltTraits(replacement.drive.profile).synchronous;

  test("is synchronous for a fan, and keeps its speed, centres and shafts", () => {
    const { fresh } = optionsFor({ driverShaftMm: 42, drivenShaftMm: 50 });
    const { drivenRpm, centreMm, driver, driven } = fresh.replacement.drive;
    expect(isToothed(fresh)).toBe(true);
    expect(Math.abs(drivenRpm / 1029 - 1)).toBeLessThanOrEqual(0.005);
    expect(Math.abs(centreMm / 732.4 - 1)).toBeLessThanOrEqual(0.051);
    expect([driver.boreMm, driven.boreMm]).toEqual([42, 50]);
  });

  test.each([
    [{ machine: "crusher" }, "mayJam"],
    [{ shocks: true }, "shocks"],
    [{ machine: undefined, serviceFactor: 1.2 }, "noMachine"],
  ])("can slip with %o", (changes, why) => {
    const { fresh } = optionsFor(changes);
    expect([isToothed(fresh), keys(fresh)]).toEqual([false, [`savings.new.${why}`]]);
  });

  test("takes the higher of an entered service factor and the toothed belts' own", () => {
    const factor = (serviceFactor) =>
      optionsFor({ serviceFactor }).fresh.replacement.drive.serviceFactor;
    expect(factor(1.1)).toBe(factor(undefined));
    expect(factor(3)).toBe(3);
  });

  test("says why there is none", () => {
    const { fresh } = optionsFor({ motorKw: 2000 });
    expect([fresh.replacement, keys(fresh)]).toEqual([undefined, ["savings.new.none"]]);
    expect(fresh.reasons).not.toEqual([]);
  });
});

test("for any drive, an improvement carries the load and a missing one is explained", () => {
  const f = formatter("fr", { currency: "EUR", timeZone: "UTC" });
  const words = { locale: "fr", t: translator("fr"), f };
  const catalogue = { book, options: { shelf } };
  const tariff = { daysPerYear: 250, pricePerKwh: "0.2" };
  let checked = 0;
  for (const [index, duty] of seededDuties(60, 11).entries()) {
    const drive = sizeDrive(duty).drives.at(index % 4);
    if (!drive) continue;
    const { driverRpm, machine, serviceFactor } = duty;
    const motorKw = duty.motorKw * (1 + (index % 3) / 2);
    const existing = checkSchema.parse({
      motorKw,
      driverRpm,
      machine,
      serviceFactor,
      ...sizesOf(drive),
    });
    const present = checkDrive(existing, { shelf }).drive;
    const { options } = compareOptions(words, { existing, present, catalogue, tariff });
    for (const { offer, notes } of options.slice(1)) {
      if (offer)
        expect(Number.parseInt(new Map(offer.facts).get("Charge"))).toBeLessThanOrEqual(100);
      else expect(notes).not.toEqual([]);
    }
    checked++;
  }
  expect(checked).toBeGreaterThan(30);
});
