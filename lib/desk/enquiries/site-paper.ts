import { priceText, tariffFacts } from "@/lib/desk/savings/estimate-words";
import { estimateHead } from "@/lib/desk/savings/stationery";
import type { Locale } from "@/lib/formats/i18n/locales";
import type { Words } from "@/lib/formats/i18n/words";
import { given, type Block, type Cell, type Paper } from "@/lib/formats/paper/paper";
import { reportTitle, type SiteDrive, type SiteReport } from "./site-report";
import { siteRules, standings } from "./site-rules";
import { rowWords, siteMethod, summaryFacts } from "./site-words";
import { spareName } from "@/lib/desk/machines/spares";

function driveRow(words: Words, drive: SiteDrive): Cell[] {
  const { row, name, quantity, proposal } = drive;
  const { running, found, problems, saving, ...texts } = rowWords(words, drive);
  const advice = [...texts.proposal, ...problems].join("\n");
  return [
    String(row),
    given([quantity > 1 ? `${quantity} × ${name}` : name, running]).join("\n"),
    found.join("\n"),
    problems.length > 0 ? { missing: advice } : advice,
    saving.join("\n"),
    proposal ? priceText(words, proposal) : "",
  ];
}

function driveTable(words: Words, { drives, sites }: SiteReport): Block {
  const { t } = words;
  const groups = sites.flatMap((site) =>
    standings.map((standing) => ({
      title: given([site, t(`savings.site.standings.${standing}`)]).join(" · "),
      rows: drives
        .filter((one) => one.site === site && one.standing === standing)
        .map((one) => driveRow(words, one)),
    })),
  );
  return {
    kind: "table",
    columns: [
      { header: t("enquiries.row"), kind: "text", width: 28 },
      { header: t("savings.site.drive"), kind: "text", width: 108 },
      { header: t("savings.site.found"), kind: "text", width: 76 },
      { header: t("savings.site.proposal"), kind: "text" },
      { header: t("savings.site.saved"), kind: "text", width: 88 },
      { header: t("savings.facts.price"), kind: "text", width: 54 },
    ],
    groups: groups.filter(({ rows }) => rows.length > 0),
  };
}

function spareBlocks({ t, f }: Words, { spares, sites }: SiteReport): Block[] {
  const rowsOf = (site: string): Cell[][] =>
    spares
      .filter((spare) => spare.site === site)
      .map((spare) => [
        ...spareName(spare),
        f.number(spare.drives),
        f.number(spare.quantity),
        spare.net ? f.money(spare.net) : t("sizing.onRequest"),
      ]);
  return [
    { kind: "heading", text: t("savings.site.spares") },
    { kind: "text", text: t("savings.site.sparesRule", siteRules) },
    {
      kind: "table",
      columns: [
        { header: t("savings.site.article"), kind: "code", width: 140 },
        { header: "", kind: "text" },
        { header: t("savings.site.drives"), kind: "figure", width: 70 },
        { header: t("savings.site.toHold"), kind: "figure", width: 70 },
        { header: t("savings.facts.price"), kind: "figure", width: 70 },
      ],
      groups: sites
        .map((site) => ({ title: site || undefined, rows: rowsOf(site) }))
        .filter(({ rows }) => rows.length > 0),
    },
  ];
}

export async function sitePaper(report: SiteReport, locale: Locale): Promise<Paper> {
  const { words, head } = await estimateHead(report.enquiry.accountId, locale);
  const { t } = words;
  return {
    ...head,
    title: t("savings.site.title"),
    reference: reportTitle(report),
    blocks: [
      { kind: "facts", facts: summaryFacts(words, report) },
      { kind: "heading", text: t("savings.site.drives") },
      driveTable(words, report),
      ...(report.spares.length > 0 ? spareBlocks(words, report) : []),
      { kind: "heading", text: t("savings.assumptions") },
      { kind: "facts", facts: tariffFacts(words, report.tariff) },
      { kind: "text", text: siteMethod(words, report).join(" ") },
    ],
  };
}
