import { beltSet } from "@/lib/desk/machines/calculation";
import { driveOfRow, isBeltsOnly } from "./site-row";
import {
  kwhText,
  loadText,
  moneyText,
  monthsText,
  orderAlerts,
  partNames,
} from "@/lib/desk/savings/estimate-words";
import { beltName } from "@/lib/formats/drawing/drive-figure";
import { problemText } from "@/lib/formats/files/problem-text";
import { reasonText } from "@/lib/formats/i18n/engine-text";
import type { Words } from "@/lib/formats/i18n/words";
import { measure } from "@/lib/formats/paper/drive-text";
import { given, type Fact } from "@/lib/formats/paper/paper";
import type { Amount, SiteDrive, SiteReport } from "./site-report";
import { siteRules, standings } from "./site-rules";

/** A row of the report, in lines. */
export interface RowWords {
  running: string;
  found: string[];
  proposal: string[];
  saving: string[];
  /** What is wrong with the row, or must be known before ordering. */
  problems: string[];
}

function problemsOf(words: Words, { content, standing, present, proposal }: SiteDrive): string[] {
  const { t } = words;
  if (isBeltsOnly(content)) return [];
  if (content.state === "faulty") return content.problems.map((one) => problemText(t, one));
  if (standing === "faulty" || standing === "unrated")
    return content.reasons.map((reason) => reasonText(t, reason));
  if (standing === "overloaded" && !proposal) return [t("savings.site.noCure")];
  return orderAlerts(words, (proposal ?? present)!).map(({ text }) => text);
}

export function rowWords(words: Words, drive: SiteDrive): RowWords {
  const { t } = words;
  const { content, present, proposal } = drive;
  const existing = content.state === "checked" && content.existing;
  const load = ({ drive }: NonNullable<typeof present>): string =>
    t("enquiries.load", { load: loadText(words, drive) });
  const belts = driveOfRow(content);
  const { saving, paybackMonths } = proposal ?? {};
  return {
    running: existing
      ? t(existing.absorbedKw ? "savings.site.absorbed" : "savings.site.installed", {
          power: measure(words, existing.absorbedKw ?? existing.motorKw, "kW", 3),
          hours: existing.hoursPerDay,
        })
      : isBeltsOnly(content)
        ? t("machines.beltsOnly")
        : "",
    found: present
      ? given([beltName(present.drive), present.drive.loadPct !== undefined && load(present)])
      : given([belts && beltSet(belts)]),
    proposal: proposal
      ? [
          partNames(proposal.drive)
            .map((name) => name.replaceAll(" ", "\u00a0"))
            .join(" · "),
          `${t(`savings.options.${proposal.kind}`)}, ${load(proposal)}`,
        ]
      : [],
    saving: saving
      ? given([
          kwhText(words, saving.kwh),
          saving.money !== null && moneyText(words, saving),
          paybackMonths !== undefined &&
            t("savings.site.payback", { time: monthsText(words, paybackMonths) }),
        ])
      : [],
    problems: problemsOf(words, drive),
  };
}

export function summaryFacts(words: Words, { totals }: SiteReport): Fact[] {
  const { t, f } = words;
  const amount = ({ net, unpriced }: Amount): string =>
    given([f.money(net), unpriced > 0 && t("savings.site.unpriced", { count: unpriced })]).join(
      "\n",
    );
  return [
    ...standings
      .filter((one) => totals.counts[one] > 0 || (one !== "unrated" && one !== "faulty"))
      .map((one): Fact => [t(`savings.site.standings.${one}`), f.number(totals.counts[one])]),
    [t("savings.facts.kwh"), kwhText(words, totals.kwh)],
    [t("savings.facts.money"), moneyText(words, totals)],
    [t("savings.site.proposals"), amount(totals.proposals)],
    [t("savings.site.spares"), amount(totals.spares)],
  ];
}

export function siteMethod({ t }: Words, { totals }: SiteReport): string[] {
  return given([
    totals.undecided > 0 && t("savings.site.undecided", { count: totals.undecided }),
    t("savings.site.rule", siteRules),
    t("savings.site.each"),
    t("savings.method.payback"),
    t("savings.method.efficiencies"),
    t("savings.method.speed"),
  ]);
}
