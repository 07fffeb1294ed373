import { describe, expect, test } from "vitest";
import layOut from "@/lib/desk/documents/pdf-worker";
import { quotePaper } from "@/lib/desk/documents/quote-paper";
import type { QuoteDocument } from "@/lib/desk/documents/quote-document";
import { quoteDocument, quoteLine, readPdf, type PrintedText } from "../../../support/papers";

async function printed(fields: Partial<QuoteDocument> = {}) {
  return readPdf(await layOut(quotePaper(quoteDocument(fields))));
}

function find(items: PrintedText[], start: string): PrintedText {
  const item = items.find(({ text }) => text.startsWith(start));
  if (!item) throw new Error(`"${start}" is not on this page`);
  return item;
}

function expectSoundPages(pages: { text: string; items: PrintedText[] }[], content: RegExp) {
  pages.forEach(({ text, items }, index) => {
    expect(text).toContain(`Page ${index + 1} sur ${pages.length}`);
    expect(text).toContain("SIREN 000 000 001");
    const footTop = find(items, "Page ").y + 8;
    expect(items.filter((item) => content.test(item.text) && item.y < footTop)).toEqual([]);
    expect(items.filter(({ x, y, width }) => x < 39 || x + width > 557 || y < 20)).toEqual([]);
  });
}

describe("a French quote of one line", () => {
  test("is one page with everything that it must show", async () => {
    const line = quoteLine({ quantity: 4, unitPrice: "37.45", discountPct: "12.5" });
    const { pages, text } = await printed({ lines: [line] });
    expect(pages).toHaveLength(1);
    for (const mention of [
      "Devis DEV-2026-00042 · révision 2",
      "2 mars 2026",
      "Valable jusqu’au 1 avr. 2026",
      "Transmissions Exemple · SAS · Capital social 150 000 €",
      "Siège social : 12 rue des Poulies, 69007 Lyon",
      "RCS Lyon",
      "FR00000000001",
      "Minoterie Exemple 4 quai du Moulin",
      "Dominique Exemple",
      "ZI des Meules",
      "Votre référence DA-118",
      "480 H 200 Courroie crantée H, 96 dents 4 37,45 € 12,5 % 131,08 €",
      "Total HT 131,08 €",
      "TVA 20 % sur 131,08 € 26,22 €",
      "Total TTC 157,30 €",
      "Dix jours ouvrés",
      "30 jours fin de mois",
      "Départ entrepôt",
      "Bon pour accord",
    ]) {
      expect(text).toContain(mention);
    }
    expect(text).not.toMatch(/Brouillon|exemple :/);
    expectSoundPages(pages, /€$/);
  });

  test("groups thousands, and keeps four decimals of a unit price", async () => {
    const lines = [quoteLine({ unitPrice: "1000" }), quoteLine({ unitPrice: "0.1234" })];
    const { text } = await printed({ lines });
    expect(text).toContain("1 1 000,00 € 1 000,00 €");
    expect(text).toContain("0,1234 € 0,12 €");
  });
});

test("a draft of the sample company says both on every page", async () => {
  const lines = Array.from({ length: 40 }, () => quoteLine());
  const { pages } = await printed({ number: null, sample: true, locale: "en", lines });
  expect(pages).toHaveLength(2);
  for (const { text } of pages)
    expect(text).toMatch(/Draft · revision 2 · Provisional: not yet sent · Sample data/);
});

test("a line with no price is marked, and nothing reads as 0.00", async () => {
  const { text } = await printed({ number: null, lines: [quoteLine({ unitPrice: null })] });
  expect(text).toContain("À chiffrer");
  expect(text).toContain("Une ligne reste à chiffrer");
  expect(text).not.toContain("0,00");
});

test("200 lines: each once and in order, under a repeated head and above the foot", async () => {
  const lines = Array.from({ length: 200 }, (_, index) =>
    quoteLine({ description: `Article ${index + 1}`, unitPrice: "10.03" }),
  );
  const { pages, text } = await printed({ lines });
  expect(text.match(/Article \d+/g)).toEqual(lines.map((line) => line.description));
  for (const page of pages.filter(({ text }) => text.includes("Article"))) {
    expect(page.text).toContain("Référence Désignation Qté");
  }
  expect(pages.length).toBeGreaterThan(4);
  expect(pages.at(-1)?.text).toContain("Bon pour accord");
  expect(text).toContain("Total TTC 2 407,20 €");
  expectSoundPages(pages, /^Article|€$/);
});

test(
  "2,000 lines, where the layout's coordinates lose precision, are all printed",
  { tags: "full-size" },
  async () => {
    const lines = Array.from({ length: 2000 }, (_, n) =>
      quoteLine({ description: `Article ${n}` }),
    );
    const { text } = await printed({ lines });
    expect(text.match(/Article \d+/g)).toHaveLength(2000);
  },
);

test.each([
  ["one paragraph", " ", 1200],
  ["many short lines", "\n", 150],
])(
  "a description longer than a page, as %s, has its price beside its first line",
  async (_, gap, count) => {
    const words = Array.from({ length: count }, (_, index) => `mot${index}`);
    const long = quoteLine({ description: words.join(gap), unitPrice: "777.77" });
    const { pages, text } = await printed({ lines: [long, quoteLine({ description: "Suite" })] });
    expect(text.match(/mot\d+/g)).toEqual(words);
    const first = pages[0]?.items ?? [];
    expect(find(first, "777,77").y).toBeCloseTo(find(first, "mot0").y, 1);
    expect(text.match(/777,77/g)).toHaveLength(2);
    expect(text).toContain("Suite");
    expect(pages.length).toBeGreaterThan(1);
    expectSoundPages(pages, /mot\d/);
  },
);

test("wherever a tall row falls on the page, its price stays beside its first line", async () => {
  const tall = quoteLine({ description: `Début\n${"suite\n".repeat(20)}fin`, unitPrice: "777.77" });
  for (let before = 26; before <= 33; before++) {
    const lines = [...Array.from({ length: before }, () => quoteLine()), tall];
    const { pages } = await printed({ lines });
    const { items = [] } = pages.find(({ text }) => text.includes("777,77")) ?? {};
    expect(find(items, "777,77").y).toBeCloseTo(find(items, "Début").y, 1);
  }
});

test("the longest code, word and amounts stay in their columns", async () => {
  const line = quoteLine({
    code: "W".repeat(60),
    description: "x".repeat(300),
    quantity: 100_000,
    unitPrice: "9999999.9999",
  });
  const { pages, text } = await printed({ lines: [line] });
  expect(text.match(/W/g)).toHaveLength(60);
  const items = pages[0]?.items ?? [];
  const row = items
    .filter(({ y }) => Math.abs(y - find(items, "WWW").y) < 1)
    .sort((a, b) => a.x - b.x);
  row
    .slice(1)
    .forEach((item, index) =>
      expect(item.x).toBeGreaterThan(row[index]!.x + row[index]!.width - 0.01),
    );
  expectSoundPages(pages, /xxx/);
});

test.each(["Łódź Maszyny", "Plaćanje", "Привод", "3x4 -> (c) fi π × √ ≥ ² Ø θ"])(
  "%s is printed and read back as typed",
  async (title) => {
    const { text } = await printed({ title, lines: [quoteLine({ description: title })] });
    expect(text.split(title)).toHaveLength(3);
  },
);

test("a sign that the typeface lacks is never printed as another letter", async () => {
  const { text } = await printed({ title: "Alésage ⌀42\tǄep 漢字" });
  expect(text).toContain("Alésage Ø42 DŽep □□");
});

test("an address, mention or term of a hundred lines stays on the page", async () => {
  const hundred = Array.from({ length: 100 }, () => "zz");
  const { pages, text } = await printed({
    customer: { ...quoteDocument().customer, billingAddress: hundred },
    vatMention: hundred.join("\n"),
    paymentTerms: hundred.join("\n"),
  });
  expect(text.match(/zz/g)).toHaveLength(300);
  expectSoundPages(pages, /zz/);
});

test("never leaves the box to sign on a page without the totals and the last line", async () => {
  const breaks = new Set();
  for (let count = 15; count <= 27; count += 2) {
    const lines = Array.from({ length: count }, (_, n) =>
      quoteLine({ description: `N°${n + 1}.` }),
    );
    const { pages } = await printed({ lines });
    expect(pages.at(-1).text).toMatch(new RegExp(`N°${count}\\..*Total TTC.*Bon pour accord`));
    breaks.add(pages.length);
  }
  expect([...breaks]).toEqual([1, 2]);
});

test("fills its pages with a long run of options, each title with its line", async () => {
  const lines = Array.from({ length: 40 }, () => quoteLine({ description: "Carter" }));
  const picks = lines.map((_, index) => ({ choice: null, name: "Carter", lines: [index] }));
  const { pages } = await printed({ lines, picks });
  expect(pages).toHaveLength(3);
  for (const { text } of pages) {
    expect(text.match(/Option \d+/g)).toHaveLength(text.match(/Carter/g).length);
  }
});

test("prints terms longer than a page whole", async () => {
  const paymentTerms = Array.from({ length: 90 }, (_, n) => `Clause ${n + 1}.`).join("\n");
  const { text } = await printed({ paymentTerms });
  expect(text).toMatch(/Total TTC.*Clause 1\..*Clause 90\..*Bon pour accord/);
});
