import { describe, expect, test } from "vitest";
import { designBom, quoteBom } from "@/lib/desk/documents/bom-paper";
import type { DesignDocument } from "@/lib/desk/documents/design-document";
import { textOf, type Paper } from "@/lib/formats/paper/paper";
import layOut from "@/lib/desk/documents/pdf-worker";
import { printable } from "@/lib/desk/documents/pdf/fonts";
import { quotePaper } from "@/lib/desk/documents/quote-paper";
import { designSheet, quoteSheets } from "@/lib/desk/documents/sheet-paper";
import type { DutyInput } from "@/lib/engine";
import { NotFoundError } from "@/lib/formats/errors";
import { locales, type Locale } from "@/lib/formats/i18n/locales";
import type { QuoteDocument } from "@/lib/desk/documents/quote-document";
import { fanDuty, wedgeDuty } from "@/tests/support/duties";
import { snapshotOf, variableDuty } from "../../../support/drawn-drives";
import { plain, quoteDocument, quoteLine, readPdf } from "../../../support/papers";

function designDocument(
  duty: DutyInput,
  locale: Locale = "en",
  latestRevision = 1,
): DesignDocument {
  const createdAt = new Date("2026-12-31T23:30:00Z");
  const design = {
    name: "Fan 3",
    revision: 1,
    latestRevision,
    createdAt,
    snapshot: snapshotOf(duty),
  };
  return { ...quoteDocument({ locale }), customerName: "Minoterie Exemple", design };
}

function quoteOf(...wanted: [DutyInput, number][]): QuoteDocument {
  const drives = wanted.map(([duty, quantity], index) => ({
    name: `Drive ${index + 1}`,
    quantity,
    designId: "",
    designRevision: 1,
    snapshot: snapshotOf(duty),
  }));
  const lines = drives.flatMap(({ snapshot, quantity }, drive) =>
    snapshot.drive.parts.map((part) =>
      quoteLine({ kind: "part", code: part.code, quantity: part.quantity * quantity, drive }),
    ),
  );
  return quoteDocument({ locale: "en", drives, lines });
}

/** Each table's rows, without their descriptions. */
function tables({ blocks }: Paper): string[][] {
  return blocks
    .filter((block) => block.kind === "table")
    .map(({ groups }) =>
      groups.flatMap(({ rows }) =>
        rows.map((row) => row.toSpliced(1, 1).map(textOf).map(plain).filter(Boolean).join(" | ")),
      ),
    );
}

const textIn = async (paper: Paper) => (await readPdf(await layOut(paper))).text;

describe("the bill of materials", () => {
  test("of a design gives each pulley's shaft and bore", () => {
    expect(tables(designBom(designDocument(fanDuty)))).toEqual([
      ["21 H 200 F | Driven | Ø 32 mm | 1", "60 H 200 | Driver | Ø 42 mm | 1", "480 H 200 | 1"],
    ]);
  });

  test("says so when a shaft was not given", () => {
    const [rows] = tables(designBom(designDocument({ ...fanDuty, drivenShaftMm: undefined })));
    expect(rows).toContain("21 H 200 F | Driven | To be given | 1");
  });

  test("of a quote adds up drives and spares, keeps bores apart and leaves out carriage", () => {
    const quote = quoteOf([fanDuty, 2], [fanDuty, 1], [{ ...fanDuty, drivenShaftMm: 30 }, 5]);
    quote.lines.push(
      quoteLine({ kind: "spare", code: "480 H 200", quantity: 2, drive: 0 }),
      quoteLine({ kind: "article", code: "480 H 200", quantity: 10 }),
      quoteLine({ kind: "carriage", code: "" }),
    );
    const [total, byDrive] = tables(quoteBom(quote));
    expect(total).toEqual([
      "21 H 200 F | Ø 32 mm | 3",
      "21 H 200 F | Ø 30 mm | 5",
      "60 H 200 | Ø 42 mm | 8",
      "480 H 200 | 20",
    ]);
    expect(byDrive).toContain("480 H 200 | Spare | 2");
  });

  test("shares one line of equal pulleys between two different shafts", () => {
    const quote = quoteOf([
      { ...fanDuty, drivenRpm: 1450, driverShaftMm: 28, drivenShaftMm: 24 },
      3,
    ]);
    const { driver, driven } = quote.drives[0]!.snapshot.drive;
    const lines = [quoteLine({ kind: "part", code: driver.code, quantity: 6, drive: 0 })];
    const drive = quote.drives[0]!.snapshot.drive;
    drive.parts = drive.parts.map((part) =>
      part.code === driven.code ? { ...part, code: driver.code } : part,
    );
    expect(tables(quoteBom({ ...quote, lines }))[0]?.sort()).toEqual([
      `${driver.code} | Ø 24 mm | 3`,
      `${driver.code} | Ø 28 mm | 3`,
    ]);
  });

  test("follows the quote when a quantity was edited or a line removed", () => {
    const quote = quoteOf([fanDuty, 2]);
    const lines = [{ ...quote.lines[0]!, quantity: 7 }];
    expect(tables(quoteBom({ ...quote, lines }))[0]).toEqual(["21 H 200 F | Ø 32 mm | 7"]);
  });
});

describe("the technical sheet", () => {
  test("of the worked example holds its duty, drawing, parts and installation data", async () => {
    const text = await textIn(designSheet(designDocument(fanDuty, "fr", 3)));
    for (const expected of [
      "1 janv. 2027",
      "Remplacée par la révision 3",
      "7,7 kW",
      "4 100 tr/min",
      "16,94 kW",
      "343,3 mm",
      "21 H 200 F",
      "Fréquence du brin",
      "12003",
    ]) {
      expect(text).toContain(expected);
    }
  });

  const duties = [
    fanDuty,
    { ...fanDuty, family: "htd", drivenRpm: 2000 },
    { ...wedgeDuty, family: "wedge" },
    { ...wedgeDuty, family: "classical", driverRpm: 1450, drivenRpm: 1000 },
    variableDuty,
  ] as DutyInput[];
  test.each(
    locales.flatMap((locale) => duties.map((duty) => ({ locale, duty, family: duty.family }))),
  )("prints every symbol of every $family formula in $locale", async ({ locale, duty }) => {
    const document = designDocument(duty, locale);
    const squeezed = (text: string) => text.replace(/\s/g, "");
    const text = squeezed(await textIn(designSheet(document)));
    const steps = designSheet(document).blocks.flatMap((block) =>
      block.kind === "steps" ? block.steps : [],
    );
    expect(text).not.toContain("□");
    expect(steps.length).toBeGreaterThan(4);
    for (const { formula, working, result } of steps) {
      for (const part of [formula, working, result])
        expect(text).toContain(squeezed(printable(part)));
    }
  });

  test("of a long quote comes ten drives to a file, none missed or repeated", () => {
    const quote = quoteOf(...Array.from({ length: 21 }, (): [DutyInput, number] => [fanDuty, 1]));
    const names = ["1", "2", "3"].flatMap((volume) =>
      quoteSheets(quote, volume).blocks.flatMap((block) =>
        block.kind === "title" ? block.text : [],
      ),
    );
    expect(names).toEqual(quote.drives.map(({ name }) => name));
    for (const volume of ["0", "4", "1.5", "x"])
      expect(() => quoteSheets(quote, volume)).toThrow(NotFoundError);
  });
});

test("unverified power reaches the customer's quote, bill of materials and sheet", async () => {
  const quote = quoteOf([variableDuty, 1]);
  for (const paper of [quotePaper(quote), quoteBom(quote), quoteSheets(quote)]) {
    expect(await textIn(paper)).toMatch(/power not verified/i);
  }
});
