import { foldWords } from "./fold";

/** The member states of the European Union, by ISO 3166 code. */
const MEMBERS = new Set(
  "AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK".split(" "),
);
const LANGUAGES = "fr en de nl es it pt pl cs sk sl hr hu ro sv da fi et lt lv".split(" ");
/** Regions that Intl names and that are no country. */
const GROUPS = /^(?:EU|EZ|UN|QO|XA|XB|ZZ)$/;
const OTHER_NAMES: Record<string, string> = {
  fra: "FR",
  uk: "GB",
  england: "GB",
  angleterre: "GB",
  "great britain": "GB",
  "grande bretagne": "GB",
  usa: "US",
  holland: "NL",
  hollande: "NL",
  "czech republic": "CZ",
  "republique tcheque": "CZ",
};

let codesByName: Map<string, string> | undefined;

function nameCountries(): Map<string, string> {
  const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
  const codes = letters
    .flatMap((first) => letters.map((second) => first + second))
    .filter((code) => !GROUPS.test(code) && new Intl.Locale(`und-${code}`).region === code);
  const names = new Map(Object.entries(OTHER_NAMES));
  for (const language of LANGUAGES) {
    const regions = new Intl.DisplayNames(language, { type: "region", fallback: "none" });
    for (const code of codes) {
      const name = regions.of(code);
      if (!name) continue;
      for (const words of [code, name].map(foldWords))
        if (!names.has(words)) names.set(words, code);
    }
  }
  return names;
}

/** The ISO code of a country given by its code or by its name in a language of Europe. */
export function readCountry(text: string): string | undefined {
  return (codesByName ??= nameCountries()).get(foldWords(text));
}

export function isEuMember(country: string): boolean {
  return MEMBERS.has(country);
}

/** The member state that gave a VAT number. Greece writes EL. */
export function vatNumberCountry(vatNumber: string): string | undefined {
  const prefix = /^([A-Z]{2})\W*[A-Z]{0,2}\W*\d/.exec(vatNumber.trim().toUpperCase())?.[1] ?? "";
  const country = prefix === "EL" ? "GR" : prefix;
  return isEuMember(country) ? country : undefined;
}
