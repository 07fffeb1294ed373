import type { Drive } from "@/lib/engine";
import { warningTexts } from "@/lib/formats/i18n/engine-text";
import { intlLocales } from "@/lib/formats/i18n/locales";
import { locale, t } from "./language";
import { textTable } from "./output";
import type { PricedDrive } from "./price-file";

function fixed(value: number | undefined, places: number): string {
  const digits = { minimumFractionDigits: places, maximumFractionDigits: places };
  return value?.toLocaleString(intlLocales[locale], { ...digits, useGrouping: false }) ?? "";
}

function speed({ drivenRpm, minDrivenRpm, maxDrivenRpm }: Drive): string {
  return maxDrivenRpm ? `${fixed(minDrivenRpm, 0)}–${fixed(maxDrivenRpm, 0)}` : fixed(drivenRpm, 0);
}

/** One line a drive, with its warnings as numbered notes below. */
export function driveTable(drives: PricedDrive[]): string {
  const warnings = (drive: Drive): string[] =>
    warningTexts(t, drive.warnings).map(({ text, serious }) => (serious ? "! " : "") + text);
  const notes = [...new Set(drives.flatMap(warnings))];
  const table = textTable(drives, [
    { header: t("cli.drive.driver"), cell: ({ driver }) => driver.code },
    { header: t("cli.drive.driven"), cell: ({ driven }) => driven.code },
    {
      header: t("cli.drive.belt"),
      cell: ({ belt }) => (belt.count > 1 ? `${belt.count} × ${belt.code}` : belt.code),
    },
    {
      header: t("cli.drive.bushes"),
      cell: ({ parts }) =>
        parts.flatMap(({ kind, code }) => (kind === "bush" ? code : [])).join(", "),
    },
    { header: t("cli.drive.centres"), cell: ({ centreMm }) => fixed(centreMm, 1), figure: true },
    { header: t("cli.drive.speed"), cell: speed, figure: true },
    { header: t("cli.drive.design"), cell: ({ designKw }) => fixed(designKw, 2), figure: true },
    {
      header: t("cli.drive.capacity"),
      cell: ({ capacityKw }) => fixed(capacityKw, 2),
      figure: true,
    },
    { header: t("cli.drive.load"), cell: ({ loadPct }) => fixed(loadPct, 0), figure: true },
    ...(drives.some(({ brand, price }) => brand ?? price)
      ? [
          { header: t("files.fields.brand"), cell: ({ brand = "" }: PricedDrive) => brand },
          {
            header: t("files.fields.price"),
            cell: ({ price = "" }: PricedDrive) => price,
            figure: true,
          },
        ]
      : []),
    {
      header: t("cli.drive.notes"),
      cell: (drive) =>
        warnings(drive)
          .map((text) => notes.indexOf(text) + 1)
          .join(","),
    },
  ]);
  return table + notes.map((text, index) => `(${index + 1}) ${text}\n`).join("");
}
