import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readRequest } from "@/lib/formats/requests/read-request";
import { LONGEST_REQUEST } from "@/lib/formats/requests/limits";
import { told } from "@/tests/unit/formats/designations/outcome";

const marks = { asked: "", unsure: " ?", unwanted: " ✗" };

/** Each item as "quantity | reading", an unread one with its designation. `~` is about so many. */
const items = (text, stances = Object.keys(marks)) =>
  readRequest(text)
    .items.filter(({ stance }) => stances.includes(stance))
    .map(({ quantity = "", unit = "", approximate, designation, reading, stance }) => {
      const what = told(reading) === "other" ? `“${designation}”` : told(reading);
      return `${approximate ? "~" : ""}${quantity}${unit} | ${what}${marks[stance] ?? ""}`.trim();
    });

it("reads a line of a mail, and says where each item stands", () => {
  const text = "4 x SPB 2500, 2 courroies XPA 1250, un moyeu 2517 alésage 42";
  expect(items(text)).toEqual(["4 | SPB 2500", "2 | XPA 1250", "1 | 2517-42"]);
  expect(readRequest(text).items.map(({ start, end }) => text.slice(start, end))).toEqual(
    text.split(", "),
  );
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
    ["un jeu de 3 courroies SPA 2000", "3 | SPA 2000"],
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
    ["2 x vérin 40 course 100", "2 | “vérin 40 course 100”"],
    ["• palier UCP 208 – qté 2", "2 | “palier UCP 208”"],
    ["1,500 x OPT101092", "| “1,500 x OPT101092”"],
  ])("is told from the size in %j", (text, expected) => {
    expect(items(text, ["asked", "possible"])).toEqual([expected]);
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
    expect(readRequest(text).items.map((item) => [item.quantity, told(item.reading)])).toEqual([
      [quantity, code],
    ]);
  });
});

describe("a mail", () => {
  it("in French has no item in its greetings and signature", () => {
    const mail = `Bonjour,\r\n\r\nPouvez-vous me faire un devis pour 4 courroies SPB 2500 et une poulie SPB 250, 4 gorges, pour moyeu 3020 ?
Il nous faut aussi deux moyeux 3020, alésage 60, et 6 roulements 6205 pour le broyeur svp.
Livraison avant le 12 mars.
Cordialement,
Service maintenance
12 rue des Lilas`;
    expect(items(mail)).toEqual([
      "4 | SPB 2500",
      "1 | 250 SPB 4",

      "2 | 3020-60",
      "6 | “roulements 6205”",
    ]);
  });

  it.each([
    [
      "Hi, could you quote a price for three SPA 1250 belts and two 2517 taper bushes, 42 mm bore? Thanks",
      ["3 | SPA 1250", "2 | 2517-42"],
    ],
    [
      "Wir benötigen 5 Stück Keilriemen SPZ 1000 und eine Spannbuchse 1610 Bohrung 28.",
      ["5 | SPZ 1000", "1 | 1610-28"],
    ],
    ["Prix SPB 2500 svp", ["| SPB 2500"]],
    ["Ventilateur 3 : SPB 2500", ["| SPB 2500"]],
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
      "2 | doubt:wording",

      "2 | A 50",
    ]);
  });
});

describe("a quantity that is not beside its item", () => {
  it.each([
    ["SPA 1600 et SPA 2240, 3 de chaque", ["3 | SPA 1600", "3 | SPA 2240"]],
    [
      "Two of each SPZ 1000, SPZ 1250 and A 48 please",
      ["2 | SPZ 1000", "2 | SPZ 1250", "2 | A 48"],
    ],
    ["je 3 Stk. SPA 1600 und SPA 2240", ["3 | SPA 1600", "3 | SPA 2240"]],
    ["4 de chaque :\n- SPB 2000\n- SPB 2120", ["4 | SPB 2000", "4 | SPB 2120"]],
    ["SPB 2000\nSPB 2120\n5 of each.", ["5 | SPB 2000", "5 | SPB 2120"]],
    ["2 jeux de 3 courroies SPB 3150", ["6 | SPB 3150"]],
    ["SPC 4000 - two sets of five", ["10 | SPC 4000"]],
    ["half a dozen A 48 and a pair of B 52", ["6 | A 48", "2 | B 52"]],
    ["half a dozen each of A 36 and A 40", ["6 | A 36", "6 | A 40"]],
    ["une dizaine de SPZ 1250", ["~10 | SPZ 1250"]],
    ["We need about 20 XPA 1250", ["~20 | XPA 1250"]],
    ["C'est une B 52, il en faut deux.", ["2 | B 52"]],
    ["The belt is marked SPA 2360. There are three of them.", ["3 | SPA 2360"]],
    ["It is an SPB 2500. There are 3 on the fan, but send 6.", ["6 | SPB 2500"]],
    ["SPA 1320 - 3 no.", ["3 | SPA 1320"]],
    ["4 SPB 2500 6 SPA 1250", ["4 | SPB 2500", "6 | SPA 1250"]],
    ["SPB2500 x4 SPA1250 x6", ["4 | SPB 2500", "6 | SPA 1250"]],
    ["2 poulies SPB 224 3 gorges avec moyeu 2517 alésage 42", ["2 | 224 SPB 3", "~2 | 2517-42"]],
    ["3 couroies spz1600 et 1 pouli SPA 160 2 gorges", ["3 | SPZ 1600", "1 | 160 SPA 2"]],
  ])("is read in %j", (text, expected) => {
    expect(items(text)).toEqual(expected);
  });
});

describe("what is named and not surely wanted", () => {
  it.each([
    ["Mettez 8 SPB 2500 au lieu de 4, et annulez les SPA 1800.", ["8 | SPB 2500", "| SPA 1800 ✗"]],
    [
      "2 SPZ 1400. The SPC 4000 and SPB 2000 are fine, don't order",
      ["2 | SPZ 1400", "| SPC 4000 ✗", "| SPB 2000 ✗"],
    ],
    ["3 x SPA 2000 instead of the SPA 1900", ["3 | SPA 2000", "| SPA 1900 ✗"]],
    ["Commande de 4 SPB 2500", ["4 | SPB 2500"]],
    ["4 SPB 2500, pas urgent", ["4 | SPB 2500"]],
    ["Ne pas chiffrer :\n- 2 SPA 1250", ["2 | SPA 1250 ✗"]],
    ["Prix par 10 et par 50 pour la SPZ 2000", ["| SPZ 2000 ?"]],
    ["Il faut 4 ou 5 SPB 2500", ["5 | SPB 2500 ?"]],
    ["2 SPA 1250 ou SPA 1320", ["2 | SPA 1250 ?", "| SPA 1320 ?"]],
    ["4 SPB 2500. Actually, make it 6.", ["6 | SPB 2500 ?"]],
    ["The fan has 3 SPB 2500 on it.", ["3 | SPB 2500 ?"]],
    ["La courroie est une SPA 2000, il en faut deux jeux.", ["1 | SPA 2000 ?"]],
    ["Trois CTA, et chacune prend 2 courroies XPZ 1250", ["2 | XPZ 1250 ?"]],
    ["3 SPA 1600 et 2240", ["3 | SPA 1600", "| SPA 2240 ?"]],
    ["4 courroies antihuile SPB 2500", ["4 | SPB 2500 ?"]],
  ])("is never priced unasked: %j", (text, expected) => {
    expect(items(text)).toEqual(expected);
  });

  it.each([
    "Envoyé : lundi 21 décembre 2026 08:14",
    "Livraison quai B 52, avant 16 h.",
    "Service achats – SIRET 123 456 789 00012",
    "Tél. 04 65 71 12 50 / Port. 06 39 98 20 00",
    "Moteur 11 kW à 1450 tr/min, arrêt le 12/01",
    "Regards,\nUnit 5, A58 Business Park, Leeds LS12 6AB",
  ])("finds no item in %j", (text) => {
    expect(items(text)).toEqual([]);
  });
});

describe("what a mail quotes", () => {
  const earlier = "4 x SPB 2500 à 24,38 €";

  it.each([
    `Le 14 déc. 2026 à 09:12, Ventes <ventes@example.com> a écrit :\n> ${earlier}`,
    `On Mon, 14 Dec 2026 at 09:12, Sales\n<sales@example.com> wrote:\n${earlier}`,
    `De : Ventes\nEnvoyé : lundi 14 décembre 2026 09:12\nObjet : devis\n\n${earlier}`,
    `-----Original Message-----\nFrom: Sales\n\n${earlier}`,
    `> ${earlier}`,
  ])("is not read under a request, and is to be confirmed under none: %j", (quoted) => {
    const text = `2 x SPA 1250\n\n${quoted}`;
    expect(items(text)).toEqual(["2 | SPA 1250"]);
    expect(readRequest(text).history.at(-1).end).toBe(text.length);
    expect(items(`Any news?\n\n${quoted}`)).toEqual(["4 | SPB 2500 ?"]);
  });

  it("is read when it is forwarded, and gives its sender", () => {
    const text =
      "---------- Forwarded message ---------\nFrom: Workshop <Fitter@example.com>\nSubject: belts\n\n3 x SPA 2000";
    for (const mail of [text, `Can you price this?\n\n${text}`]) {
      expect(items(mail)).toEqual(["3 | SPA 2000"]);
      expect(readRequest(mail).senders).toEqual(["fitter@example.com"]);
    }
  });

  it("is not read above an answer written under it", () => {
    expect(items(`Le 14 déc., Ventes a écrit :\n> ${earlier}\n\nPlutôt 6 SPB 2650.`)).toEqual([
      "6 | SPB 2650",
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
    ["Référence\tEn stock\tÀ commander", "SPB 2500\t1\t4\nSPA 1120\t6\t0\n2517-42\t0\t2"],
    ["Item\tQty", "SPB 2500\t4\n2517-42\t2"],
  ])("are read under the header %j", (header, rows) => {
    expect(items(`${header}\n${rows}`)).toEqual(wanted);
  });

  it("keep an article's code, a unit, and a row with no quantity", () => {
    expect(
      readRequest("OPT101092\tCourroie SPB 2500\t4\t\nCH-08B\tChaîne\t2,5\tm\n\tSPA 1250\t\t")
        .items,
    ).toMatchObject([
      { code: "OPT101092", quantity: "4", reading: { status: "part" } },
      { code: "CH-08B", quantity: "2.5", unit: "m", designation: "CH-08B Chaîne" },
      { designation: "SPA 1250", reading: { status: "part" } },
    ]);
  });
});

it("gives items that lie within the text, in order and apart", () => {
  // prettier-ignore
  const word = fc.constantFrom(
    "4", "x", "2,5", "m", "SPB", "2500", "un", "moyeu", "2517", "alésage", "42", "qté", "Bonjour", "pour", "svp", "OPT101092",
    "gorges", "poulie", "jumelée", "Cordialement", "Qté", ",", ";", ":", ".", "et", "-", "/", "\n", "\t", "(", ")", ">", "de chaque",
    "jeux de 3", "De :", "annulez", "neuves", "no",
  );
  fc.assert(
    fc.property(fc.array(word, { maxLength: 14, size: "max" }), (pieces) => {
      const text = pieces.join(" ");
      const ends = [
        0,
        ...readRequest(text).items.flatMap(({ start, end }) => [start, end]),
        text.length,
      ];
      expect(ends).toEqual(ends.toSorted((a, b) => a - b));
    }),
    { seed: 12, numRuns: 1500 },
  );
});

it("reads nothing in a blank text, and refuses one past its limit", () => {
  expect(readRequest(" \n\t\n".padEnd(LONGEST_REQUEST)).items).toEqual([]);
  expect(() => readRequest(" ".repeat(LONGEST_REQUEST + 1))).toThrow("requests.tooLong");
});

it.each([" ", ".", "\u00a0"])(
  "reads across a very long gap of %j, and keeps sixty of it",
  (filler) => {
    const { text, items } = readRequest(`4 x SPB 2500${filler.repeat(20_000)}\n6 x SPA 1250`);
    expect(text).toBe(`4 x SPB 2500${filler.repeat(60)}\n6 x SPA 1250`);
    expect(items.map(({ start, end }) => text.slice(start, end))).toEqual([
      "4 x SPB 2500",
      "6 x SPA 1250",
    ]);
  },
);
