import type { FamilyId } from "@/lib/engine";
import { locales } from "@/lib/formats/i18n/locales";
import { translator, type MessageKey } from "@/lib/formats/i18n/translator";
import { foldWords } from "./fold";
import { machineNames, primeMoverNames, type Names } from "./machine-names";
import type { Reading } from "./number";

type WordReader<T> = (text: string) => Reading<T>;

/**
 * Finds a choice by its identifier, its name on screen in either language, or its key words. Words
 * that fit several choices, such as "pump" alone, are refused: their service factors differ.
 */
function nameReader<Id extends string>(
  names: Names<Id>,
  label: (id: Id) => MessageKey,
  what: "machine" | "primeMover" | "family",
): WordReader<Id> {
  const entries = (Object.keys(names) as Id[]).map((id) => ({
    id,
    labels: locales.map((locale) => translator(locale)(label(id))),
    patterns: names[id].map((pattern) => new RegExp(`\\b(?:${pattern})`)),
  }));
  const exact = new Map(
    entries.flatMap(({ id, labels }) => [id, ...labels].map((name) => [foldWords(name), id])),
  );
  return (text) => {
    const words = foldWords(text);
    const matches = entries.filter(({ patterns }) =>
      patterns.every((pattern) => pattern.test(words)),
    );
    const most = Math.max(...matches.map(({ patterns }) => patterns.length));
    const best = matches.filter(({ patterns }) => patterns.length === most);
    const value = exact.get(words) ?? (best.length === 1 ? best[0]?.id : undefined);
    if (value) return { ok: true, value };
    const near =
      best.length > 0 ? best : entries.filter(({ patterns }) => patterns[0]?.test(words));
    if (near.length === 0)
      return { ok: false, problem: { key: `files.duty.${what}`, values: { text } } };
    // The choices are offered in the language that the text is in.
    const lists = locales.map((_, index) => near.map(({ labels }) => labels[index]).join(" / "));
    const shared = (list: string): number =>
      words.split(" ").filter((word) => foldWords(list).includes(word)).length;
    const values = { text, choices: lists.reduce((a, b) => (shared(b) > shared(a) ? b : a)) };
    return { ok: false, problem: { key: "files.duty.vague", values } };
  };
}

export const readMachine = nameReader(machineNames, (id) => `engine.machines.${id}`, "machine");

export const readPrimeMover = nameReader(
  primeMoverNames,
  (id) => `engine.primeMovers.${id}`,
  "primeMover",
);

const COGGED = "cogged|notched|raw edge|crante|flancs nus|xp";

const readNamedFamily = nameReader<FamilyId>(
  {
    timing: ["^(?!.*htd).*(?:timing|crante|dente|synchron)"],
    htd: ["htd"],
    wedge: ["wedge|etroit|narrow"],
    classical: ["classi"],
    "cogged-wedge": [COGGED, "wedge|etroit|narrow|xp"],
    "cogged-classical": [COGGED, "classi"],
    "us-wedge": ["us\\b|americ", "wedge|etroit|narrow|trapez|v\\b"],
    "polyurethane-timing": ["polyur|pu\\b", "timing|crante|dente|synchron"],
    ribbed: ["ribbed|strie|poly ?v\\b|nervur"],
    "variable-speed": ["variable|variateur"],
    polyurethane: ["polyur"],
  },
  (id) => `engine.families.${id}`,
  "family",
);

export const readFamily: WordReader<string> = (text) =>
  /^(any|all|tou(t|s|te|tes)|indifferente?)\b/.test(foldWords(text))
    ? { ok: true, value: "any" }
    : readNamedFamily(text);

/** `spa`, `HTD 14M`. An unknown profile is left for the schema to refuse with the list. */
export const readProfile: WordReader<string> = (text) => ({
  ok: true,
  value: text
    .replace(/^HTD(?=.*(8|14) ?M)|[\s-]/gi, "")
    .replace("×", "x")
    .replace(",", "."),
});

/** An unknown basis is left for the schema to refuse with the list. */
export const readBasis: WordReader<string> = (text) => ({ ok: true, value: foldWords(text) });

export const readFlag: WordReader<boolean> = (text) => {
  const word = foldWords(text);
  if (/^(on|yes|y|oui|o|true|vrai|1|x|avec|with)$/.test(word)) return { ok: true, value: true };
  if (/^(off|no|n|non|false|faux|0|sans|without)$/.test(word)) return { ok: true, value: false };
  return { ok: false, problem: { key: "files.duty.flag", values: { text } } };
};
