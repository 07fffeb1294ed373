import fc from "fast-check";
import { expect, it } from "vitest";
import { stockParts } from "@/lib/engine";
import { readDesignation } from "@/lib/formats/designations/read-designation";
import { partDescription } from "@/lib/formats/i18n/engine-text";
import { translator } from "@/lib/formats/i18n/translator";
import { outcome } from "./outcome";

const runs = { seed: 9, numRuns: 1000 };
const stock = stockParts();
const among = (parts) => fc.nat(parts.length - 1).map((index) => parts[index]);
const belts = stock.filter(({ kind }) => kind === "belt");
const reference = fc.constantFrom("OPT101092", "4711", "C-00123", "");

const misread = (parts, read) =>
  parts.map((part) => [part.code, read(part)]).filter(([code, got]) => got !== code);

it("reads every stock code as itself", () => {
  expect(misread(stock, ({ code }) => outcome(code))).toEqual([]);
});

it("reads a stock code however it is spaced", () => {
  const whole = stock.filter(({ code }) => !/ \d\/\d$/.test(code));
  const gap = fc.constantFrom("", "-", "_", "\u00a0", "  ");
  fc.assert(
    fc.property(among(whole), gap, ({ code }, between) => {
      expect(outcome(code.replace(/ |-(?![02]\b)/g, between).toLowerCase())).toBe(code);
    }),
    runs,
  );
});

it.each(["en", "fr"] as const)(
  "reads every stock code with its own description in %s",
  (locale) => {
    const t = translator(locale);
    expect(misread(stock, (part) => outcome(part.code, partDescription(t, part)))).toEqual([]);
  },
);

it("reads a belt among a noun and a brand", () => {
  const noun = fc.constantFrom("Courroie", "COURR.", "Belt", "Riemen", "Optibelt");
  const brand = fc.constantFrom("", "Gates", "(Texrope)", "- Continental", "DIN 7753");
  fc.assert(
    fc.property(among(belts), reference, noun, brand, ({ code }, own, before, after) => {
      expect(outcome(own, `${before} ${code} ${after}`)).toBe(code);
    }),
    runs,
  );
});

it("reads a V-pulley in each language, with the bush that is named", () => {
  const pulleys = stock.filter(
    ({ kind, profile }) => kind === "pulley" && profile.startsWith("SP"),
  );
  const spelling = fc.constantFrom(
    (p, d, g, bush) => `POULIE ${p} ${d} x ${g} gorges MA ${bush}`,
    (p, d, g, bush) => `Poulie à ${g} gorges ${p} Ø${d} pour moyeu amovible ${bush}`,
    (p, d, g, bush) => `POUL. ${p}${d} ${g}G TL${bush}`,
    (p, d, g, bush) => `${g} groove ${p} pulley, ${d} mm PCD, for taper bush ${bush}`,
    (p, d, g, bush) => `Keilriemenscheibe ${p} ${d}/${g} für Spannbuchse ${bush}`,
    (p, d, g, bush) => `Keilriemenscheibe ${p}, ${g} Rillen, Dw=${d} mm, TB ${bush}`,
    (p, d, g, bush) => `PHP ${g}${p}${d}TB ${bush}`,
  );
  fc.assert(
    fc.property(among(pulleys), reference, spelling, (part, own, spell) => {
      const { code, profile, pitchDiameterMm: diameterMm, grooves, bush } = part;
      expect(readDesignation(own, spell(profile, diameterMm, grooves, bush))).toEqual({
        status: "part",
        part: { kind: "pulley", code, profile, diameterMm, grooves, bush },
      });
    }),
    runs,
  );
});

it("reads a bush in each language", () => {
  const spelling = fc.constantFrom(
    (bush, bore) => `MOYEU AMOVIBLE ${bush} ALESAGE ${bore}`,
    (bush, bore) => `Moyeu ${bush} Ø ${bore} mm`,
    (bush, bore) => `Taper lock bush ${bush} x ${bore}mm`,
    (bush, bore) => `${bush} taper bush, ${bore} mm bore`,
    (bush, bore) => `Spannbuchse ${bush} Bohrung ${bore}`,
    (bush, bore) => `TB${bush}/${bore}`,
  );
  fc.assert(
    fc.property(
      among(stock.filter(({ boreMm }) => boreMm)),
      reference,
      spelling,
      ({ code, bush, boreMm }, own, spell) => {
        expect(outcome(own, spell(bush, boreMm))).toBe(code);
      },
    ),
    runs,
  );
});

it("never takes a modified belt for the plain one, in either column", () => {
  // prettier-ignore
  const modifier = fc.constantFrom(
    "jumelée", "banded", "Kraftband", "double face", "double-sided", "doppelt verzahnt", "au mètre", "open-ended",
    "Meterware", "rouleau de 50 m", "jeu de 3", "set of 4", "Satz", "lot de 10", "Red Power", "Kevlar", "CXP", "HP",
    "XP", "revêtue Linatex", "tendeur", "guard", "gabarit",
  );
  fc.assert(
    fc.property(among(belts), modifier, ({ code }, words) => {
      for (const [own, text] of [
        [`${code} ${words}`, ""],
        ["4711", `${words} courroie ${code}`],
        ["4711", `Belt ${code}, ${words}`],
        [code, `Riemen ${words}`],
      ])
        expect(readDesignation(own, text).status, `${own};${text}`).toBe("other");
    }),
    runs,
  );
});

it("never settles a code and a description that name two belts of one profile", () => {
  fc.assert(
    fc.property(among(belts), fc.nat(), (belt, pick) => {
      const peers = belts.filter(
        ({ profile, code }) => profile === belt.profile && code !== belt.code,
      );
      const { code } = peers[pick % peers.length];
      expect(readDesignation(belt.code, `Courroie ${code}`).status).toBe("doubtful");
    }),
    runs,
  );
});

it("reads any jumble without failing, and makes up no figure", () => {
  // prettier-ignore
  const piece = fc.constantFrom(
    "SPA", "B", "H", "8M", "T10", "PJ", "3V", "HTD", "x", "/", "-", ",", ".", '"', "=", "Li", "Lw", "Ø", "mm", "m", "F", "TB",
    "poulie", "courroie", "moyeu", "gorges", "dents", "0", "1", "2", "4", "30", "60", "180", "1200", "2517", " ", " ", "½",
  );
  const jumble = fc.array(piece, { maxLength: 9 }).map((pieces) => pieces.join(""));
  fc.assert(
    fc.property(jumble, jumble, (code, description) => {
      expect(JSON.stringify(readDesignation(code, description))).not.toMatch(/null|NaN|undefined/);
    }),
    { ...runs, numRuns: 5000 },
  );
});
