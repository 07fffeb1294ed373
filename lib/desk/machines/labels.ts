import { getCompany } from "@/lib/desk/company/company";
import { found, UserError } from "@/lib/formats/errors";
import { formatter } from "@/lib/formats/i18n/format";
import { translator } from "@/lib/formats/i18n/translator";
import type { Words } from "@/lib/formats/i18n/words";
import { measure } from "@/lib/formats/paper/drive-text";
import { sheetNames, type Label, type Labels } from "@/lib/formats/paper/labels";
import { given } from "@/lib/formats/paper/paper";
import { oneOf, type Query } from "@/lib/formats/url";
import type { Actor } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { beltSet, type Fitted } from "./calculation";
import { loadMachines, type FullMachine } from "./find-machine";
import { stagesOf } from "./fitting";
import { selectedIds } from "./list-machines";
import { labelUrl } from "./open-label";

export const labelsPerFile = 1000;

/** As many lines as the smallest label has room for. */
const mostLines = 3;

/** Cut in the middle, since tags that differ often do so at their end. */
function shortened(text: string, length: number): string {
  const letters = [...text];
  const half = Math.floor(length / 2);
  return letters.length <= length
    ? text
    : [...letters.slice(0, half - 1), "…", ...letters.slice(-half)].join("");
}

const isOverloaded = ({ calculation }: Fitted): boolean => (calculation?.drive.loadPct ?? 0) > 100;

const hertz = (words: Words, value: number): string => measure(words, value, "Hz");

/** For a machine with several drives: a line for each, by its name. */
function driveLines(drives: Fitted[], words: Words): string[] {
  const { t } = words;
  const lines = drives.flatMap((fitted) => {
    const stages = fitted.calculation ? stagesOf(fitted.calculation.drive) : [];
    const figures = isOverloaded(fitted)
      ? [t("machines.label.overloaded")]
      : stages.map(
          ({ stage, spanFrequencyHz }) =>
            `${t(`machines.label.${stage}`)} ${hertz(words, spanFrequencyHz)}`,
        );
    const name = shortened(fitted.name || beltSet(fitted), 14);
    return figures.length > 0 ? [name, ...figures].join(" · ") : [];
  });
  return lines.length > mostLines ? [t("machines.label.scanForTension")] : lines;
}

/** For a machine with one drive: a line for each stage. */
function stageLines(fitted: Fitted, words: Words): string[] {
  const { t } = words;
  const drive = fitted.calculation?.drive;
  if (!drive) return [];
  const force = measure(words, drive.installation?.testForceN, "N", 0);
  const lines = stagesOf(drive).map(({ stage, spanFrequencyHz, deflectionMm }) =>
    given([
      `${t(`machines.label.${stage}`)} ${hertz(words, spanFrequencyHz)}`,
      deflectionMm &&
        force &&
        t("machines.label.deflection", { deflection: measure(words, deflectionMm, "mm"), force }),
    ]).join(" · "),
  );
  return isOverloaded(fitted) ? [t("machines.label.overloaded"), ...lines] : lines;
}

function labelOf(machine: FullMachine, words: Words): Label {
  const { tag, name, site, drives } = machine;
  return {
    tag: shortened(tag, 26),
    // Tags repeat from site to site, so whoever sticks them on needs the site.
    name: given([site.name, name !== tag && name]).join(" · "),
    belts: drives.map((drive) => beltSet(drive).replaceAll(" ", "\u00a0")).join(", "),
    tensions: drives.length === 1 ? stageLines(drives[0]!, words) : driveLines(drives, words),
    url: labelUrl(machine),
    prompt: words.t("machines.label.prompt"),
  };
}

/** For the machines that the query selects, each in its account's language. */
export async function getLabels(actor: Actor, query: Query): Promise<Labels> {
  const ids = await selectedIds(actor, query, labelsPerFile);
  if (ids.length > labelsPerFile)
    throw new UserError("machines.label.tooMany", { max: labelsPerFile });
  const [machines, company] = await Promise.all([
    loadMachines(db, { id: { in: ids } }),
    getCompany(),
  ]);
  const accounts = await db.account.findMany({
    where: { machines: { some: { id: { in: ids } } } },
    select: { id: true, locale: true },
  });
  const wordsFor = ({ accountId }: FullMachine): Words => {
    const { locale } = found(accounts.find(({ id }) => id === accountId));
    return { locale, t: translator(locale), f: formatter(locale, company) };
  };
  const { t, locale } = wordsFor(found(machines[0]));
  return {
    locale,
    title: t("machines.label.title"),
    sheet: oneOf(sheetNames, query.sheet) ?? "L7163",
    skip: Math.max((Number.parseInt(query.first ?? "", 10) || 1) - 1, 0) % 1000,
    issuer: { name: company.name, phone: company.phone },
    labels: machines.map((machine) => labelOf(machine, wordsFor(machine))),
  };
}
