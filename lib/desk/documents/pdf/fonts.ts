import { createRequire } from "node:module";
import { Font } from "@react-pdf/renderer";

export const fontFamily = "Inter";

const faces = [
  { fontWeight: 400, name: "400Regular" },
  { fontWeight: 600, name: "600SemiBold" },
];

type BreakWord = (word: string) => { string: string; hyphen: null }[];

/** No hyphen is ever added, or a code would be misread. Only a word over `longest` is cut. */
export function cutWordsOver(longest: number): BreakWord {
  const piece = new RegExp(`[^@/-]{1,${Math.ceil(longest / 2)}}[@/-]?|.`, "gsu");
  return (word) =>
    ((word.length > longest && word.match(piece)) || [word]).map((string) => ({
      string,
      hyphen: null,
    }));
}

export async function loadFonts(): Promise<void> {
  const { resolve } = createRequire(import.meta.url);
  Font.registerHyphenationCallback(cutWordsOver(25));
  for (const { fontWeight, name } of faces) {
    const src = resolve(`@expo-google-fonts/inter/${name}/Inter_${name}.ttf`);
    Font.register({ family: fontFamily, fontWeight, src });
    await Font.load({ fontFamily, fontWeight });
  }
}

/** Signs that Inter lacks, and its narrow space, which is too thin to group digits on paper. */
const standIns: Record<string, string> = {
  "⌀": "Ø",
  "⌊": "floor(",
  "⌋": ")",
  "⌈": "ceil(",
  "⌉": ")",
  "\u202f": "\u00a0",
};

/** Outside Inter, a character would be printed as some other letter; a box says that it is missing. */
export function printable(text: string): string {
  const font = Font.getFont({ fontFamily, fontWeight: 400 }).data;
  const drawn = (signs: string): boolean =>
    [...signs].every((sign) => font?.hasGlyphForCodePoint(sign.codePointAt(0) ?? 0));
  return text
    .normalize("NFC")
    .replace(/[\p{Cf}\p{Variation_Selector}\r]/gu, "")
    .replace(
      /[^\n -~]/gu,
      (sign) =>
        [standIns[sign] ?? sign, sign.normalize("NFKC")].find(drawn) ??
        (/\s/.test(sign) ? " " : "□"),
    );
}
