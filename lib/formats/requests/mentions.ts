import { readStatement } from "@/lib/formats/designations/read-statement";
import { words, type RequestItem, type Stance } from "./item";
import { loneQuantity, takeQuantity } from "./quantity";
import type { Role, Word } from "./word-roles";

type Run = Word[];

const NAMING: Role[] = ["section", "figure", "part", "goods", "detail", "count"];
const WITH = /^(?:avec|with|mit|c\/w)$/i;
const ARTICLE = /^(?:une?|an?|eine?n?)$/i;
/** Letters with digits, or capitals with a hyphen: what a distributor's own code looks like. */
const CODE_LIKE =
  /^(?=.{4})(?:\p{L}+[-/.]?\d[\p{L}\d./-]*|\d{4}[\p{L}\d./-]*|\p{Lu}{2,}(?:-[\p{Lu}\d]+)*)$/u;
const EXPLICIT = words(
  String.raw`\d+\s?[x×]|[x×]\s?\d+|pcs?|pi[eè]ces?|off|st[uü]ck|stk|qt[eéy]|quantit[eéy]`,
);

/** In words. No item takes so many, and the work on a run grows with the square of its length. */
const LONGEST_RUN = 40;

const has = (run: Run, ...roles: Role[]): boolean => run.some(({ role }) => roles.includes(role));
const isSize = ({ role, text }: Word): boolean => role === "section" || /\d{3}/.test(text);
const isCount = ({ role, text }: Word): boolean =>
  role === "count" || (role === "figure" && /^\d{1,3}(?:[.,]\d+)?[x×]?$/i.test(text));

function textOf(run: Run): string {
  return run
    .filter(({ role }) => role !== "filler")
    .map(({ text, start }, index, kept) => (kept[index - 1]?.end === start ? text : ` ${text}`))
    .join("")
    .trim();
}

/** Whether words that stand apart only say more of the item before: "4 gorges", "jumelée", "qté 4". */
function continues(run: Run, before: Run, between: Run): boolean {
  if (
    between.length > 3 ||
    before.length > LONGEST_RUN ||
    has(between, "other") ||
    between.some(({ role, text }) => role === "break" && /[\p{L}+&]/u.test(text))
  )
    return false;
  if (
    before.every((word) => isCount(word) || !NAMING.includes(word.role)) ||
    !has(before, "section", "figure", "part", "goods")
  )
    return !has(between, "break");
  const sized = before.some(isSize);
  if (has(run, "part", "goods")) {
    // "poulie SPB 250 pour moyeu 3020", "tendeur pour courroie", but not "poulie avec son moyeu".
    const isBush = readStatement(textOf(run)).kind === "bush";
    const linked = !has(between, "break") && !between.some(({ text }) => WITH.test(text));
    const takesIt = isBush && /^(?:pour|for|f[uü]r|[aà])$/i.test(between.at(-1)?.text ?? "");
    return (linked && !sized) || (takesIt && !has(between, "filler") && !isCount(run[0]!));
  }
  if (has(run, "section"))
    return (
      !has(before, "section") &&
      has(before, "part", "goods") &&
      !(sized && has(between, "break")) &&
      !(has(between, "break") && isCount(run[0]!) && run[1]?.role !== "detail")
    );
  if (has(run, "detail") || !sized) return true;
  if (!has(between, "break"))
    return before.at(-1)!.role === "count" || between.every(({ text }) => /^[-/]$/.test(text));
  return run.every(isCount) || Boolean(loneQuantity(textOf(run)) && !run.some(isSize));
}

/** "4 SPB 2500 6 SPA 1250" is two items. A count between them goes the way that the first one's does. */
function parted(run: Run): Run[] {
  const first = run.findIndex(({ role }) => role === "section");
  const sizeEnd = run.findIndex(({ text }, at) => at >= first && /\d{2}/.test(text));
  let cut = run.findIndex(
    ({ role, text }, at) => at > sizeEnd && role === "section" && text.length > 1,
  );
  if (first < 0 || sizeEnd < 0 || cut < 0) return [run];
  const countLeads = isCount(run[0]!);
  const leads = (word: Word): boolean =>
    word.role === "part" || word.role === "link" || (countLeads && isCount(word));
  while (cut - 1 > sizeEnd && leads(run[cut - 1]!)) cut--;
  const rest = run.slice(cut);
  return [run.slice(0, cut), ...parted(rest.slice(rest.findIndex(({ role }) => role !== "link")))];
}

/** The stretches of a sentence that may each name an item. */
function runsOf(sentence: Word[]): Run[] {
  const pieces: { run: Run; between: Run }[] = [];
  let between: Run = [];
  for (const word of sentence) {
    if (!NAMING.includes(word.role)) between.push(word);
    else if (between.length === 0 && (pieces.at(-1)?.run.length ?? Infinity) < LONGEST_RUN)
      pieces.at(-1)!.run.push(word);
    else pieces.push({ run: [word], between: between.splice(0) });
    if (NAMING.includes(word.role)) between = [];
  }
  const runs: Run[] = [];
  for (const piece of pieces) {
    const last = runs.at(-1);
    // "4 courroies antihuile SPB 2500": an unknown word between a noun and its size stays with them.
    const adjective =
      last &&
      has(last, "part") &&
      !last.some(isSize) &&
      piece.run.some(isSize) &&
      !has(piece.run, "part") &&
      !isCount(piece.run[0]!) &&
      piece.between.length === 1 &&
      isCount(last[0]!);
    if (last && (adjective || continues(piece.run, last, piece.between)))
      last.push(...piece.between, ...piece.run);
    else runs.push(piece.run);
  }
  return runs.flatMap(parted);
}

/** An article before a count is none: "a further 4", "un 4 gorges". Nor is a unit that stands alone. */
function trimmed(run: Run): Run {
  const stray = (word: Word, next: Word | undefined): boolean =>
    ["filler", "link"].includes(word.role) ||
    (ARTICLE.test(word.text) && next?.role === "filler" && run.slice(2).some(isCount));
  let start = 0;
  while (start < run.length - 1 && stray(run[start]!, run[start + 1])) start++;
  const last = run.at(-1)!;
  return run.slice(
    start,
    run.length > 1 &&
      (ARTICLE.test(last.text) || (/^no$/i.test(last.text) && !isCount(run.at(-2)!))) &&
      last.role === "count"
      ? -1
      : undefined,
  );
}

function stanceOf(
  run: Run,
  { quantity, reading, designation }: Omit<RequestItem, "stance">,
): Stance | undefined {
  const { profile } = readStatement(designation);
  const named = has(run, "part", "goods");
  const sized = /\d/.test(designation);
  if (profile && sized && (reading.status !== "other" || reading.nearMiss || named))
    return has(run, "other") ? "unsure" : "asked";
  if (reading.status === "part" && reading.part.boreMm) return "asked";
  if (named && sized && (quantity || run.some(isSize) || has(run, "detail"))) return "asked";
  if (named && quantity && !ARTICLE.test(run[0]!.text)) return "asked";
  if (sized && quantity && (EXPLICIT.test(textOf(run)) || reading.status !== "other"))
    return "asked";
  if (sized && quantity && CODE_LIKE.test(designation)) return "asked";
  return sized && CODE_LIKE.test(designation) ? "possible" : undefined;
}

/** "poulie SPB 250 (4 gorges" takes the bracket that closes it. */
function closed(run: Run, sentence: Word[]): Run {
  const lastOf = (sign: string): number => run.findLastIndex(({ text }) => text === sign);
  const next = lastOf("(") > lastOf(")") && sentence[sentence.indexOf(run.at(-1)!) + 1];
  return next && next.text === ")" ? [...run, next] : run;
}

/** The items that a sentence names, each with the quantity that stands beside it. */
export function mentionsIn(sentence: Word[]): RequestItem[] {
  const named: RequestItem[] = [];
  const free = new Set(sentence);
  for (const run of runsOf(sentence).map((one) => closed(trimmed(one), sentence))) {
    const item = { ...takeQuantity(textOf(run)), start: run[0]!.start, end: run.at(-1)!.end };
    const stance = stanceOf(run, item);
    if (!stance) continue;
    named.push({ ...item, stance });
    for (const word of run) free.delete(word);
  }
  const codes = [...free]
    .filter(({ text }) => CODE_LIKE.test(text))
    .map(({ text, start, end }): RequestItem => ({
      designation: text,
      reading: { status: "other" },
      start,
      end,
      stance: "possible",
    }));
  return [...named, ...codes].sort((a, b) => a.start - b.start);
}
