import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { LONGEST_REQUEST, readRequest } from "@/lib/formats/designations/read-request";
import { told } from "./outcome";

/** Each item as "quantity | reading", an unread one with its designation, and an aside in brackets. */
const items = (text) =>
  readRequest(text).map(({ aside, quantity = "", unit = "", designation, reading }) => {
    if (aside) return `[${designation}]`;
    return `${quantity}${unit} | ${told(reading) === "other" ? `“${designation}”` : told(reading)}`.trim();
  });

it("reads a line of a mail", () => {
  const [first, second, third] = readRequest(
    "4 x SPB 2500, 2 courroies XPA 1250, un moyeu 2517 alésage 42",
  );
  expect(first).toEqual({
    text: "4 x SPB 2500",
    quantity: "4",
    designation: "SPB 2500",
    reading: {
      status: "part",
      part: { kind: "belt", code: "SPB 2500", profile: "SPB", lengthMm: 2500 },
    },
  });
  expect([second.quantity, second.designation, told(second.reading)]).toEqual([
    "2",
    "courroies XPA 1250",
    "XPA 1250",
  ]);
  expect([third.quantity, told(third.reading)]).toEqual(["1", "2517-42"]);
});

describe("a quantity", () => {
  // prettier-ignore
  it.each([
    "4 x SPB 2500", "4xSPB2500", "4× SPB 2500", "4 * spb 2500", "4 SPB 2500", "4 courroies SPB 2500", "quatre courroies SPB 2500",
    "Four SPB 2500 belts", "vier Keilriemen SPB 2500", "viermal SPB 2500", "4 Stk. SPB 2500", "4 pcs SPB 2500", "4 pièces de SPB 2500",
    "4 off SPB 2500", "SPB 2500 x 4", "SPB2500x4", "SPB 2500 (x4)", "SPB 2500 4x", "SPB 2500 qté 4", "SPB 2500, qté : 4", "Qty 4 SPB 2500",
    "SPB 2500 - 4 pcs", "SPB 2500 (4 Stück)", "SPB 2500 : 4", "SPB 2500;4", "- 4 x SPB 2500", "•\t4 x SPB 2500", "1) 4 x SPB 2500", "> 2. 4\u00a0SPB\u00a02500.",
  ])("is read in %j", (text) => {
    expect(items(text)).toEqual(["4 | SPB 2500"]);
  });

  it.each([
    ["3-SPZ 1250", "| near:banded"],
    ["2 x 3-SPZ 1250", "2 | near:banded"],
    ["480 H 200", "| 480 H 200"],
    ["2 480 H 200", "2 | 480 H 200"],
    ["24 8M 20", "| 24 8M 20"],
    ["2 8M-1200-30", "2 | 1200 8M 30"],
    ["180 SPA 4", "| 180 SPA 4"],
    ["50 SPB 2500", "50 | SPB 2500"],
    ["SPA 180 x 4", "| 180 SPA 4"],
    ["poulie 180 SPA 4 x 4", "4 | 180 SPA 4"],
    ["2 poulies SPA 180 x 4", "2 | 180 SPA 4"],
    ["2 poulies SPA 125", "2 | doubt:grooves"],
    ["2 SPA 125", "2 | doubt:grooves"],
    ["4 gorges SPA 180", "| 180 SPA 4"],
    ["SPZ 630 x 2", "| doubt:belt-or-pulley"],
    ["2517 x 42", "| 2517-42"],
    ["2517 42", "| 2517-42"],
    ["2517-42 x 2", "2 | 2517-42"],
    ["10 x 2517", "10 | 2517"],
    ["13 x 1525", "| doubt:length-kind"],
    ["22 x 8 Li 1000", "| 22x8 Li 1000"],
    ["A 48", "| A 48"],
    ["a B60 belt", "1 | B 60"],
    ["3 A 48", "3 | A 48"],
    ["60 XL 037", "| 60 XL 037"],
    ["un jeu de 3 courroies SPA 2000", "1 | near:set"],
    ["2,5 m de courroie T10 largeur 25", "2.5m | near:by-the-metre"],
    ["10 m SPB 2500", "10m | near:by-the-metre"],
    ["chaîne 08B-1 5 m", "5m | “chaîne 08B-1”"],
    ["2 x OPT101092", "2 | “OPT101092”"],
    ["OPT101092 x 2", "2 | “OPT101092”"],
    ["OPT101092", "| “OPT101092”"],
    ["10 x 6205", "10 | “6205”"],
    ["6 roulements 6205-2RS", "6 | “roulements 6205-2RS”"],
    ["vis M8 x 20", "| “vis M8 x 20”"],
    ["joint 40 x 62 x 7", "| “joint 40 x 62 x 7”"],
    ["Vérin 40 course 100", "| “Vérin 40 course 100”"],
    ["1,500 x OPT101092", "| “1,500 x OPT101092”"],
  ])("is told from the size in %j", (text, expected) => {
    expect(items(text)).toEqual([expected]);
  });

  it.each([
    ["8 PJ 1270", undefined, "8 PJ 1270"],
    ["2 x 8 PJ 1270", "2", "8 PJ 1270"],
    ["16 T10/1150", undefined, "16 T10/1150"],
    ["4 T2,5 / 120", undefined, "4 T2.5/120"],
    ["2 XPA 1250", "2", "XPA 1250"],
    ["3 5VX 800", "3", "5VX 800"],
    ["5M-800-15", undefined, "800 5M 15"],
  ])("is not the ribs, width or pitch of %j", (text, quantity, code) => {
    expect(readRequest(text).map((item) => [item.quantity, told(item.reading)])).toEqual([
      [quantity, code],
    ]);
  });
});

describe("a mail", () => {
  it("in French keeps its greetings and signature aside", () => {
    const mail = `Bonjour,\r\n\r\nPouvez-vous me faire un devis pour 4 courroies SPB 2500 et une poulie SPB 250, 4 gorges, pour moyeu 3020 ?
Il nous faut aussi deux moyeux 3020, alésage 60, et 6 roulements 6205 pour le broyeur svp.
Livraison avant le 12 mars.
Cordialement,
Service maintenance
12 rue des Lilas`;
    expect(items(mail)).toEqual([
      "[Bonjour,]",
      "[Pouvez-vous me faire un devis pour]",
      "4 | SPB 2500",
      "1 | 250 SPB 4",
      "[Il nous faut aussi]",
      "2 | 3020-60",
      "6 | “roulements 6205”",
      "[pour le broyeur svp.]",
      "[Livraison avant le 12 mars.]",
      "[Cordialement,]",
      "[Service maintenance]",
      "[12 rue des Lilas]",
    ]);
  });

  it.each([
    [
      "Hi, could you quote a price for three SPA 1250 belts and two 2517 taper bushes, 42 mm bore? Thanks",
      ["[Hi, could you quote a price for]", "3 | SPA 1250", "2 | 2517-42", "[Thanks]"],
    ],
    [
      "Wir benötigen 5 Stück Keilriemen SPZ 1000 und eine Spannbuchse 1610 Bohrung 28.",
      ["[Wir benötigen]", "5 | SPZ 1000", "1 | 1610-28"],
    ],
    ["Prix SPB 2500 svp", ["[Prix]", "| SPB 2500", "[svp]"]],
    ["Ventilateur 3 : SPB 2500", ["[Ventilateur 3 :]", "| SPB 2500"]],
    ["2 SPA 1250 + 3 SPA 1400 / 1 B60", ["2 | SPA 1250", "3 | SPA 1400", "1 | B 60"]],
    ["4xSPB2500,2xSPA1250", ["4 | SPB 2500", "2 | SPA 1250"]],
    ["2 poulies, SPA 180, 4 gorges", ["2 | 180 SPA 4"]],
    ["2 courroies A 33,5", ["2 | A 33 1/2"]],
    ["un tendeur pour 2 courroies SPA 1250", ["1 | “tendeur pour 2 courroies SPA 1250”"]],
  ])("is cut into items: %j", (text, expected) => {
    expect(items(text)).toEqual(expected);
  });

  it("never parts a size from a word that changes it", () => {
    expect(items("2 SPB 2500, jumelées")).toEqual(["2 | near:banded"]);
    expect(items("2 Red Power SPB 2500 et 3 SPB 2650")).toEqual([
      "2 | near:grade",
      "3 | doubt:wording",
    ]);
    expect(items("Courroies Kevlar :\n- 2 A 48\nCourroies standard :\n- 2 A 50")).toEqual([
      "[Courroies Kevlar :]",
      "2 | doubt:wording",
      "[Courroies standard :]",
      "2 | A 50",
    ]);
  });
});

describe("cells", () => {
  const wanted = ["4 | SPB 2500", "2 | 2517-42"];

  it.each([
    "4\tSPB 2500\n2\t2517-42\n",
    "SPB 2500\t4\r\n2517-42\t2\r\n",
    "1\tSPB 2500\t4\t25,20\n2\t2517-42\t2\t18,00 €",
    "SPB\t2500\t4\n2517-42\t\t2",
    "101092\tCourroie SPB 2500\t4\tpcs\n103794\tMoyeu 2517 alésage 42\t2\tpcs",
    "SPB 2500\t4,00\n\t\n2517-42\t2,00",
  ])("are read with no header: %j", (text) => {
    expect(items(text)).toEqual(wanted);
  });

  it.each([
    ["Désignation\tPrix\tQté", "SPB 2500\t25\t4\n2517-42\t18\t2"],
    ["Pos.\tMenge\tBezeichnung", "7\t4\tKeilriemen SPB 2500\n9\t2\tSpannbuchse 2517-42"],
    ["Item\tQty", "SPB 2500\t4\n2517-42\t2"],
  ])("are read under the header %j", (header, rows) => {
    expect(items(`${header}\n${rows}`)).toEqual([`[${header}]`, ...wanted]);
  });

  it("keep an article's code, a unit, and a row with no quantity", () => {
    expect(
      readRequest("OPT101092\tCourroie SPB 2500\t4\t\nCH-08B\tChaîne\t2,5\tm\n\tSPA 1250\t\t"),
    ).toMatchObject([
      { code: "OPT101092", quantity: "4", reading: { status: "part" } },
      { code: "CH-08B", quantity: "2.5", unit: "m", designation: "CH-08B Chaîne" },
      { text: "SPA 1250", reading: { status: "part" } },
    ]);
  });
});

it("drops nothing but bullets and what joins items", () => {
  // prettier-ignore
  const word = fc.constantFrom(
    "4", "x", "2,5", "m", "SPB", "2500", "un", "moyeu", "2517", "alésage", "42", "qté", "Bonjour", "pour", "svp", "OPT101092",
    "gorges", "poulie", "jumelée", "Cordialement", "Qté", ",", ";", ":", ".", "et", "-", "/", "\n", "\t",
  );
  const words = (text) => (text.match(/[\p{L}\d]+/gu) ?? []).filter((one) => one !== "et");
  fc.assert(
    fc.property(fc.array(word, { maxLength: 14, size: "max" }), (pieces) => {
      const text = pieces.join(" ");
      expect(readRequest(text).flatMap((item) => words(item.text))).toEqual(words(text));
    }),
    { seed: 12, numRuns: 1500 },
  );
});

it("reads nothing in a blank text, and refuses one past its limit", () => {
  expect(readRequest(" \n\t\n".padEnd(LONGEST_REQUEST))).toEqual([]);
  expect(() => readRequest(" ".repeat(LONGEST_REQUEST + 1))).toThrow(
    "designations.request.tooLong",
  );
});
