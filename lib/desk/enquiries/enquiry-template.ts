import type { OutputTable } from "@/lib/formats/files/write-table";
import type { Translate } from "@/lib/formats/i18n/translator";

const service = ["reference", "quantity", "machine", "motorKw", "absorbedKw", "driverRpm"] as const;
const shafts = ["driverShaftMm", "drivenShaftMm"] as const;
const columns = [
  ...service,
  "drivenRpm",
  "centreMm",
  "hoursPerDay",
  "primeMover",
  ...shafts,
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

/** A list of existing drives to fill in, with one example by its codes and one by its sizes. */
export function surveyTemplate(t: Translate): OutputTable {
  const example = (number: number): string => t("files.template.example", { number });
  const [fan, pump] = [t("engine.machines.fan-centrifugal"), t("engine.machines.pump-centrifugal")];
  const drive = [
    "driverPulley",
    "drivenPulley",
    "beltCode",
    "belts",
    "profile",
    "beltLengthMm",
    "widthMm",
  ] as const;
  return {
    header: [
      t("machines.site.title"),
      ...([...service, "hoursPerDay"] as const).map((column) => t(`files.template.${column}`)),
      ...drive.map((column) => t(`enquiries.survey.columns.${column}`)),
      ...shafts.map((column) => t(`files.template.${column}`)),
    ],
    // prettier-ignore
    rows: [
      [null, example(1), 1, fan, 15, 12, 1470, 24, "140 SPA 4", "200 SPA 4", "SPA 2000", 4, null, null, null, 42, 50],
      [null, example(2), 2, pump, 7.5, null, 2900, 16, 112, 224, null, 3, "SPZ", 1400, null, null, null],
    ],
    widths: [18, 14, 10, 26, 24, 26, 24, 16, 18, 18, 16, 22, 10, 28, 26, 20, 20],
  };
}
