import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import type { Encoding } from "./encodings";

const marks = [
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
] as const;

const UTF8_OR_STRAY =
  /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})|[\x80-\xff]/g;

/** What each code page is usually written in. On a tie the first wins. */
const WESTERN = /[éèàçêëîïôùûüöäßñœ€£°×µ\u00a0]|(?<![a-z])[ÉØø«]|[a-zA-Z]’[a-zA-Zé]/g;
const likelyText: [Encoding, RegExp][] = [
  ["windows-1252", WESTERN],
  ["iso-8859-15", WESTERN],
  ["macintosh", WESTERN],
  ["cp850", WESTERN],
  ["windows-1251", /[А-я]{4,}/g],
];

function guessCodePage(bytes: Buffer): Encoding {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 127) - 1);
  const sample = bytes.subarray(start, start + 200_000);
  const [western, ...others] = likelyText.map(([encoding, pattern]) => {
    const text = iconv.decode(sample, encoding);
    // Each of these is how one code page's accents look through another.
    const odd = text.match(/[a-z][ŽƒÈË‚…‡ŠÇ╔-╬]|[\x80-\x9f\ufffd¤]/g)?.length ?? 0;
    return { encoding, odd, score: (text.match(pattern)?.join("").length ?? 0) - odd };
  });
  // Windows-1252 is by far the commonest: it gives way only when it looks wrong, or to Cyrillic.
  const rivals = others.filter(({ encoding }) => western!.odd > 0 || encoding === "windows-1251");
  return rivals.reduce((best, next) => (next.score > best.score ? next : best), western!).encoding;
}

function wideEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString("hex", 0, 4);
  const marked = marks.find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  const sample = bytes.subarray(0, 400);
  const zeros = (side: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === side).length / sample.length;
  if (zeros(1) > 0.3 && zeros(0) < 0.05) return "utf-16le";
  return zeros(0) > 0.3 && zeros(1) < 0.05 ? "utf-16be" : undefined;
}

/** Text from bytes, by byte-order mark, else as UTF-8 if valid, else in the likeliest code page. */
export function decodeText(bytes: Buffer, chosen?: Encoding): { text: string; encoding: string } {
  const known = wideEncoding(bytes) ?? chosen ?? (isUtf8(bytes) ? "utf-8" : undefined);
  if (known) return { text: iconv.decode(bytes, known).replace(/^\ufeff+/, ""), encoding: known };
  // Lists pasted together from two sources mix UTF-8 with a code page.
  const raw = bytes.toString("latin1").replace(/^ï»¿/, "");
  const decode = (part: string, encoding: Encoding): string =>
    iconv.decode(Buffer.from(part, "latin1"), encoding);
  if (!/\xc3[\xa0-\xbc]|\xe2\x82\xac/.test(raw)) {
    const encoding = guessCodePage(bytes);
    return { text: decode(raw, encoding), encoding };
  }
  const text = raw.replace(UTF8_OR_STRAY, (part, utf8) =>
    decode(part, utf8 ? "utf-8" : "windows-1252"),
  );
  return { text, encoding: "utf-8, windows-1252" };
}
