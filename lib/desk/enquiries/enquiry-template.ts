import type { OutputTable } from "@/lib/formats/files/write-table";
import type { Translate } from "@/lib/formats/i18n/translator";

const columns = [
  "reference",
  "quantity",
  "machine",
  "motorKw",
  "absorbedKw",
  "driverRpm",
  "drivenRpm",
  "centreMm",
  "hoursPerDay",
  "primeMover",
  "driverShaftMm",
  "drivenShaftMm",
] as const;

/** A list for a customer to fill in, with two example rows. Send it with `tableDownload`. */
export function enquiryTemplate(t: Translate): OutputTable {
  const example = (number: number): string => t("files.template.example", { number });
  const [fan, pump] = [t("engine.machines.fan-centrifugal"), t("engine.machines.pump-centrifugal")];
  return {
    header: columns.map((column) => t(`files.template.${column}`)),
    rows: [
      [
        example(1),
        1,
        fan,
        11,
        7.7,
        1450,
        2200,
        500,
        8,
        t("engine.primeMovers.cage-direct"),
        42,
        32,
      ],
      [example(2), 2, pump, 7.5, null, 2900, 1450, 400, 24, null, null, null],
    ],
    widths: [14, 10, 32, 24, 26, 24, 26, 22, 16, 40, 22, 22],
  };
}
