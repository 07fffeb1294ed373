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

/** A line for each stage. With several drives, a line for each drive. */
function tensionLines(drives: Fitted[], words: Words): string[] {
  const { t } = words;
  const hertz = (value: number): string => measure(words, value, "Hz");
  if (drives.length > 1) {
    return drives.flatMap(({ beltCode, calculation }) => {
      const stages = calculation ? stagesOf(calculation.drive) : [];
      const figures = stages.map(
        ({ stage, spanFrequencyHz }) => `${t(`machines.label.${stage}`)} ${hertz(spanFrequencyHz)}`,
      );
      return figures.length > 0 ? [beltCode, ...figures].join(" · ") : [];
    });
  }
  const drive = drives[0]?.calculation?.drive;
  if (!drive) return [];
  const force = measure(words, drive.installation?.testForceN, "N", 0);
  return stagesOf(drive).map(({ stage, spanFrequencyHz, deflectionMm }) =>
    given([
      `${t(`machines.label.${stage}`)} ${hertz(spanFrequencyHz)}`,
      deflectionMm &&
        force &&
        t("machines.label.deflection", { deflection: measure(words, deflectionMm, "mm"), force }),
    ]).join(" · "),
  );
}

function labelOf(machine: FullMachine, words: Words): Label {
  const { tag, name, site, drives } = machine;
  const overloaded = drives.some(({ calculation }) => (calculation?.drive.loadPct ?? 0) > 100);
  return {
    tag,
    // Tags repeat from site to site, so whoever sticks them on needs the site.
    name: given([site.name, name !== tag && name]).join(" · "),
    belts: drives.map((drive) => beltSet(drive).replaceAll(" ", "\u00a0")).join(", "),
    tensions: given([
      overloaded && words.t("machines.label.overloaded"),
      ...tensionLines(drives, words),
    ]),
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
