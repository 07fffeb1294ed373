import { dutyLine, suggestedName } from "@/lib/desk/sizing/duty-words";
import { catalogueFor } from "@/lib/desk/sizing/sizer";
import { checkDrive, type ExistingDrive } from "@/lib/engine";
import { beltName } from "@/lib/formats/drawing/drive-figure";
import { found } from "@/lib/formats/errors";
import { verdictText } from "@/lib/formats/i18n/engine-text";
import type { Locale } from "@/lib/formats/i18n/locales";
import type { Words } from "@/lib/formats/i18n/words";
import { given, type Alert, type Block, type Paper } from "@/lib/formats/paper/paper";
import { accountScope, type Actor } from "@/lib/platform/auth/actor";
import { compareOptions, type ComparedOption } from "./comparison";
import type { Tariff } from "./energy";
import { NOTHING } from "./estimate-words";
import { estimateHead } from "./stationery";

function optionTable({ t }: Words, options: ComparedOption[]): Block {
  const parts = options.map(({ offer }) => offer?.parts.join("\n") ?? t("savings.none"));
  const figures = options[0]!.offer!.facts.map(([label], index) => [
    label,
    ...options.map(({ offer }) => offer?.facts[index]?.[1] ?? NOTHING),
  ]);
  return {
    kind: "table",
    columns: [
      { header: "", kind: "text" },
      ...options.map(({ title }) => ({ header: title, kind: "text" as const, width: 126 })),
    ],
    groups: [{ rows: [[t("savings.facts.parts"), ...parts], ...figures] }],
  };
}

/** A warning that several options share is printed once, which keeps the paper to one page. */
function remarks({ t }: Words, options: ComparedOption[]): Alert[] {
  const titles = new Map<string, string[]>();
  for (const { title, alerts } of options)
    for (const { text } of alerts) titles.set(text, [...(titles.get(text) ?? []), title]);
  const labelled = (label: string, value: string): string => t("sizing.labelled", { label, value });
  return [
    ...[...titles].map(([text, all]) => ({ text: labelled(all.join(", "), text), serious: true })),
    ...options
      .filter(({ notes }) => notes.length > 0)
      .map(({ title, notes }) => ({ text: labelled(title, notes.join(" ")), serious: false })),
  ];
}

interface Asked {
  existing: ExistingDrive;
  accountId?: string;
  tariff: Tariff;
}

/** The options for one drive, on one page. */
export async function savingsPaper(actor: Actor, asked: Asked, locale: Locale): Promise<Paper> {
  const { existing, tariff } = asked;
  const { accountId = asked.accountId } = accountScope(actor);
  const [{ words, head }, catalogue] = await Promise.all([
    estimateHead(accountId, locale),
    catalogueFor(actor, accountId),
  ]);
  const { t } = words;
  const result = checkDrive(existing, catalogue.options);
  const present = found(result.drive);
  const comparison = compareOptions(words, { existing, present, catalogue, tariff });
  const alerts = remarks(words, comparison.options);
  const fitted = [beltName(present), present.driver.code, present.driven.code].join(" · ");
  const prices = t(accountId ? "sizing.prices.yoursNote" : "sizing.prices.listNote");
  return {
    ...head,
    title: t("savings.title"),
    reference: suggestedName(words, existing),
    blocks: given<Block>([
      {
        kind: "title",
        text: t("sizing.labelled", { label: fitted, value: verdictText(t, result) }),
        detail: dutyLine(words, existing),
      },
      optionTable(words, comparison.options),
      alerts.length > 0 && { kind: "alerts", alerts },
      { kind: "heading", text: t("savings.assumptions") },
      { kind: "facts", facts: comparison.assumptions },
      { kind: "text", text: [`${prices}.`, ...comparison.method].join(" ") },
    ]),
  };
}
