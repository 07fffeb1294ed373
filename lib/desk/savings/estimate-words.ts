import { followsCubeLaw, type Drive, type ExistingDrive } from "@/lib/engine";
import { beltName } from "@/lib/formats/drawing/drive-figure";
import type { Words } from "@/lib/formats/i18n/words";
import { driveAlerts, measure, shownLoadPct } from "@/lib/formats/paper/drive-text";
import { given, type Alert, type Fact } from "@/lib/formats/paper/paper";
import { efficiencyPct, type Saving, type Tariff } from "./energy";
import type { Estimate } from "./estimate";

export const NOTHING = "–";

export function loadText({ t, f }: Words, { loadPct }: Drive): string {
  return loadPct === undefined ? t("sizing.unrated") : f.percent(shownLoadPct(loadPct));
}

export function priceText({ t, f }: Words, { price }: Pick<Estimate, "price">): string {
  if (!price.total) return t("sizing.onRequest");
  return given([f.money(price.total), price.withoutBushes && t("sizing.plusBushes")]).join(" ");
}

export function kwhText(words: Words, kwh: number): string {
  return measure(words, kwh, "kWh", 0).replace("-", "−");
}

export function moneyText({ f }: Words, { money }: Pick<Saving, "money">): string {
  return money === null ? NOTHING : f.money(money).replace("-", "−");
}

export function monthsText({ t }: Words, months: number): string {
  if (months === 0) return t("savings.payback.atOnce");
  return months <= 24
    ? t("savings.payback.months", { months })
    : t("savings.payback.years", { years: Math.ceil(months / 1.2) / 10 });
}

export function paybackText(words: Words, { kind, saving, paybackMonths }: Estimate): string {
  if (paybackMonths !== undefined) return monthsText(words, paybackMonths);
  return kind !== "same" && saving && saving.kwh <= 0 ? words.t("savings.payback.never") : NOTHING;
}

/** The belts, then any pulleys that are to be bought. */
export function partNames(drive: Drive): string[] {
  const pulleys = [drive.driver, drive.driven].filter(({ owned }) => !owned);
  return [beltName(drive), ...pulleys.map(({ code }) => code)];
}

/** The same figures in the same order for every option, so that they read across. */
export function estimateFacts(words: Words, one: Estimate, present: Drive): Fact[] {
  const { t, f } = words;
  const { drive, saving, kind } = one;
  const efficiency = efficiencyPct(drive);
  const changed = (text: string, change: number, size: string): string =>
    change === 0 ? text : `${text} (${change > 0 ? "+" : "−"}${size})`;
  const fasterPct = Math.round(1000 * (drive.drivenRpm / present.drivenRpm - 1)) / 10;
  const longerMm = Math.round(drive.centreMm - present.centreMm);
  const speed = measure(words, drive.drivenRpm, t("sizing.units.speed"), 0);
  const centres = measure(words, drive.centreMm, "mm", 0);
  const saved = kind !== "same" && saving;
  return [
    [t("savings.facts.price"), priceText(words, one)],
    [t("savings.facts.load"), loadText(words, drive)],
    [t("savings.facts.speed"), changed(speed, fasterPct, f.percent(Math.abs(fasterPct)))],
    [t("savings.facts.centres"), changed(centres, longerMm, f.number(Math.abs(longerMm)))],
    [t("savings.facts.efficiency"), efficiency ? f.percent(efficiency) : NOTHING],
    [t("savings.facts.kwh"), saved ? kwhText(words, saved.kwh) : NOTHING],
    [t("savings.facts.money"), saved ? moneyText(words, saved) : NOTHING],
    [t("savings.facts.payback"), paybackText(words, one)],
  ];
}

/** What must be known before ordering. */
export function orderAlerts(words: Words, { drive }: Pick<Estimate, "drive">): Alert[] {
  const overloaded = (drive.loadPct ?? 0) > 100;
  return given([
    overloaded && { text: words.t("savings.overloaded"), serious: true },
    drive.loadPct === undefined && { text: words.t("savings.unrated"), serious: true },
    ...driveAlerts(drive.warnings, words).filter(({ serious }) => serious),
  ]);
}

/** What lies behind an option's saving, or why a figure is missing. */
export function savingNotes(
  words: Words,
  { kind, drive, saving, extra }: Estimate,
  { machine }: ExistingDrive,
  present: Drive,
): string[] {
  const { t } = words;
  if (kind === "same") return [];
  if (!saving) return [t("savings.notes.noEfficiency")];
  const slower = followsCubeLaw(machine) && drive.drivenRpm < present.drivenRpm * 0.9995;
  return given([
    saving.fasterKwh > 0 && t("savings.notes.faster", { kwh: kwhText(words, saving.fasterKwh) }),
    slower && t("savings.notes.slower"),
    extra === null && saving.kwh > 0 && t("savings.notes.noPrice"),
  ]);
}

export function tariffFacts({ t, f }: Words, { daysPerYear, pricePerKwh }: Tariff): Fact[] {
  return [
    [t("savings.tariff.days"), f.number(daysPerYear)],
    [
      t("savings.tariff.price"),
      pricePerKwh
        ? t("savings.tariff.perKwh", { price: f.unitPrice(pricePerKwh) })
        : t("savings.tariff.notGiven"),
    ],
  ];
}

export function runningFacts(words: Words, existing: ExistingDrive, tariff: Tariff): Fact[] {
  const { t } = words;
  const { motorKw, absorbedKw, hoursPerDay } = existing;
  const power = measure(words, absorbedKw ?? motorKw, "kW", 3);
  return [
    [t("sizing.fields.absorbedKw"), absorbedKw ? power : t("savings.motorPower", { power })],
    [t("sizing.fields.hoursPerDay"), measure(words, hoursPerDay, "h")],
    ...tariffFacts(words, tariff),
  ];
}
