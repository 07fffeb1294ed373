import { words, type Span } from "./item";

export interface TextLine extends Span {
  text: string;
}

/** One message of a thread. */
export interface Section extends Span {
  /** Without its headers, and without the signs that quote it. */
  lines: TextLine[];
  subject?: TextLine;
  /** The address in its "From" header. */
  sender?: string;
  /** It is introduced as forwarded, and not as the message being answered. */
  forwarded: boolean;
}

const QUOTED = /^(?:\s*>)+/;
const HEADER =
  /^\s*\*?(de|from|von|envoy[eé]|sent|gesendet|date|datum|[aà]|to|an|cc|objet|subject|betreff|importance)\s*:\*?/i;
const SENDER = /^(?:de|from|von)$/i;
const SUBJECT = /^(?:objet|subject|betreff)$/i;
const ATTRIBUTION = /(?:a\s+[eé]crit|wrote|schrieb.{0,120})\s*:\s*$/i;
const ATTRIBUTION_START = /^\s*(?:le|on|am)\s.*\d/i;
const FORWARD = words(
  "forwarded message|message (?:transf[eé]r[eé]|r[eé]exp[eé]di[eé])|weitergeleitete nachricht",
);
const ORIGINAL = words(
  "original message|(?:message|mail) d['’]origine|message original|urspr[uü]ngliche nachricht",
);

function linesOf(text: string): TextLine[] {
  return [...text.matchAll(/^.*$/gm)].map(({ 0: line, index: start }) => ({
    text: line,
    start,
    end: start + line.length,
  }));
}

function without(line: TextLine, lead: RegExp): TextLine {
  const { length } = lead.exec(line.text)?.[0] ?? "";
  return { ...line, text: line.text.slice(length), start: line.start + length };
}

function isDivider(text: string, next: string): boolean {
  const dashed = /^\s*[-_*=]{2}|:\s*$/.test(text) && (FORWARD.test(text) || ORIGINAL.test(text));
  const wrapped =
    ATTRIBUTION_START.test(text) && ATTRIBUTION.test(next) && !ATTRIBUTION_START.test(next);
  return dashed || wrapped || ATTRIBUTION.test(text);
}

/** Cuts a mail into what its sender wrote and the earlier messages that it quotes, the latest first. */
export function sectionsOf(text: string): Section[] {
  const sections: Section[] = [{ start: 0, end: 0, lines: [], forwarded: false }];
  let current = sections[0]!;
  const hasWords = (): boolean => current.lines.some((line) => line.text.trim());
  const begin = ({ start, end }: Span): void => {
    if (hasWords()) sections.push((current = { start, end, lines: [], forwarded: false }));
  };
  let wasQuoted = false;
  const all = linesOf(text);
  for (const [index, whole] of all.entries()) {
    const line = without(whole, QUOTED);
    const quoted = line.start > whole.start;
    const next = all[index + 1]?.text.replace(QUOTED, "") ?? "";
    const header = HEADER.exec(line.text)?.[1];
    // An answer written between quoted lines, or under them, is the sender's own.
    if (wasQuoted && !quoted && line.text.trim()) current = sections[0]!;
    if (isDivider(line.text, next)) {
      // A reply can begin with what it quotes.
      if (
        !FORWARD.test(line.text) &&
        current === sections[0] &&
        QUOTED.test(all[index + 1]?.text ?? "")
      )
        sections.push((current = { ...whole, lines: [], forwarded: false }));
      begin(whole);
      current.forwarded ||= FORWARD.test(line.text);
    } else if (header && (!hasWords() || (SENDER.test(header) && HEADER.test(next)))) {
      begin(whole);
      if (SENDER.test(header))
        current.sender ??= /[^\s<[:]+@[^\s>\]]+/.exec(line.text)?.[0].toLowerCase();
      if (SUBJECT.test(header)) current.subject = without(line, HEADER);
    } else {
      if (quoted && !wasQuoted) begin(whole);
      current.lines.push(line);
    }
    current.end = whole.end;
    if (line.text.trim()) wasQuoted = quoted;
  }
  return sections;
}
