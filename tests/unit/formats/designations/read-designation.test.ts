import fs from "node:fs";
import { parse } from "csv-parse/sync";
import { describe, expect, it } from "vitest";
import { proposalOf } from "@/lib/formats/designations/grammars";
import { LONGEST_DESIGNATION, readDesignation } from "@/lib/formats/designations/read-designation";
import { doubts, nearMisses } from "@/lib/formats/designations/reading";
import { readStatement } from "@/lib/formats/designations/read-statement";
import { messages } from "@/lib/formats/i18n/translator";
import { outcome } from "./outcome";

const fixture = (name, encoding: BufferEncoding = "utf8") =>
  fs.readFileSync(`tests/fixtures/${name}`, encoding);
const rowsOf = (text, options) =>
  parse(text, { columns: true, ...options }) as Record<string, string>[];

describe.each(["found.tsv", "composed.tsv"])("%s", (name) => {
  it("reads as labelled", () => {
    const rows = rowsOf(fixture(`designations/${name}`), { delimiter: "\t", quote: false });
    const misread = rows
      .map((row) => ({ ...row, expected: row.expected, got: outcome(row.code, row.description) }))
      .filter(({ expected, got }) => {
        if (expected === "none") return !/^(doubt|near|other)/.test(got);
        return expected === "doubt" ? !got.startsWith("doubt") : got !== expected;
      });
    expect(rows.length).toBeGreaterThan(200);
    expect(misread).toEqual([]);
  });
});

describe("makers' catalogues", () => {
  const rows = rowsOf(fixture("designations/catalogues.csv"), {});
  const unsettled = (row) =>
    /ask which/.test(row.note) || (/^P[JL]/.test(row.profile) && !row.grooves);
  const readings = (row) => [readDesignation(row.text), readDesignation("X0001", row.text)];

  it("never take a near miss for a part", () => {
    const near = rows.filter((row) => row.kind === "near-miss");
    expect(near.filter((row) => readings(row).some(({ status }) => status !== "other"))).toEqual(
      [],
    );
  });

  it("leave to a person what the text does not settle", () => {
    const statuses = rows
      .filter(unsettled)
      .flatMap(readings)
      .map(({ status }) => status);
    expect(new Set(statuses)).toEqual(new Set(["doubtful"]));
  });

  it.each(rows.filter((row) => row.kind !== "near-miss" && !unsettled(row)))("$text", (row) => {
    for (const reading of readings(row)) {
      if (reading.status !== "part") expect.fail(JSON.stringify(reading));
      const { part } = reading;
      expect([part.kind, part.profile?.replace("HTD", "") ?? ""]).toEqual([row.kind, row.profile]);
      expect([part.teeth, part.grooves]).toEqual([
        Number(row.teeth) || undefined,
        Number(row.grooves) || undefined,
      ]);
      // Makers give a belt coded in inches datum lengths that are up to 8 mm apart.
      if (row.length_mm)
        expect(Math.abs(part.lengthMm - Number(row.length_mm))).toBeLessThanOrEqual(
          /^[AB]/.test(row.profile) ? 8 : 0.5,
        );
      if (row.width_mm) expect(part.widthMm).toBeCloseTo(Number(row.width_mm), 0);
      if (row.diameter_mm) expect(part.diameterMm).toBeCloseTo(Number(row.diameter_mm), 1);
      expect(part.bush).toBe((row.text.includes(row.bush) && row.bush) || undefined);
    }
  });
});

it("reads every row of a supplier's list", () => {
  const rows = rowsOf(fixture("files/supplier-list.csv", "latin1"), {
    delimiter: ";",
    from_line: 3,
  });
  const further = {
    DIV103997: "XPA 1250",
    DIV104004: "5VX 800",
    DIV104011: "1200 8M 30",
    DIV104018: "25 AT10/1250",
    DIV104025: "8 PJ 1270",
  };
  expect(rows).toHaveLength(575);
  for (const { Référence: code, Désignation: text } of rows) {
    if (further[code]) {
      expect(outcome(code, text)).toBe(further[code]);
      continue;
    }
    const [noun, profile, size, , ...rest] = text.split(" ");
    const expected = {
      COURROIE: { kind: "belt", code: `${profile} ${size}`, profile, lengthMm: +size },
      POULIE: {
        kind: "pulley",
        code: `${size} ${profile} ${rest[0]}`,
        profile,
        diameterMm: +size,
        grooves: +rest[0],
        bush: rest[3],
      },
      MOYEU: { kind: "bush", code: `${size}-${rest[0]}`, bush: size, boreMm: +rest[0] },
    }[noun];
    expect(readDesignation(code, text)).toEqual({ status: "part", part: expected });
  }
});

it.each([
  ["Courroie XPA 1250 Lw Optibelt Super X-Power", "XPA 1250"],
  ["Gates Quad-Power 4 XPB2000", "XPB 2000"],
  ["Keilriemen AX48 gezahnt", "AX 48"],
  ["9N 1905", "3V 750"],
  ["5VX800", "5VX 800"],
  ["15NX 2995", "5VX 1180"],
  ["8V-2500", "8V 2500"],
  ["HTD 5M-800-15", "800 5M 15"],
  ["HTD5-800-15", "800 5M 15"],
  ["24-5M-15", "24 5M 15"],
  ["16T10/1150", "16 T10/1150"],
  ["T10-1150-16", "16 T10/1150"],
  ["4 T2,5 / 120", "4 T2.5/120"],
  ["PU AT5 720 16", "16 AT5/720"],
  ["36 AT5 / 24-2", "36 AT5/24-2"],
  ["21T5/16-2", "21 T5/16-2"],
  ["16 T2.5/16-2", "16 T2.5/16-2"],
  ["6PJ1600", "6 PJ 1600"],
  ["PJ 1600/6", "6 PJ 1600"],
  ["400J6", "6 PJ 1016"],
  ["118 PJ 12", "118 PJ 12"],
  ["TB 4 PJ 62.5", "62.5 PJ 4"],
])("composes the code of %j", (text, code) => {
  expect(proposalOf(readStatement(text))).toMatchObject({ code });
});

it("gives a pulley's bush only when the text names one", () => {
  const pulley = { kind: "pulley", code: "180 SPA 4", profile: "SPA", diameterMm: 180, grooves: 4 };
  expect(readDesignation("SPA180X4")).toStrictEqual({ status: "part", part: pulley });
  expect(readDesignation("SPA180X4", "Poulie pour moyeu 3020")).toStrictEqual({
    status: "part",
    part: { ...pulley, bush: "3020" },
  });
});

it("guesses the datum length of an inside or outside one, and asks", () => {
  // An SPA belt is about 45 mm shorter inside, and 18 mm longer outside.
  for (const text of ["SPA 2755 Li", "SPA 2818 La"]) {
    const reading = readDesignation(text);
    expect(reading).toMatchObject({ status: "doubtful", doubt: "length-kind" });
    expect(Math.abs(reading["guess"].lengthMm - 2800)).toBeLessThan(5);
  }
});

it("lets the caller say what a code is, unless the text does", () => {
  expect(outcome("60 XL 037")).toBe("60 XL 037");
  expect(outcome("60 XL 037", "", "pulley")).toBe("60 XL 037 P");
  expect(outcome("60 XL 037", "Courroie", "pulley")).toBe("60 XL 037");
  expect(outcome("SPZ 630 x 2", "", "pulley")).toBe("630 SPZ 2");
});

it("reads up to its limit and no further", () => {
  const padded = (length) => "Courroie SPA 2800".padEnd(length);
  expect(outcome("A1", padded(LONGEST_DESIGNATION))).toBe("SPA 2800");
  expect(outcome("A1", padded(LONGEST_DESIGNATION + 1))).toBe("other");
});

it("has a message for every doubt and near miss", () => {
  const { doubt, nearMiss } = messages.en.designations;
  expect([Object.keys(doubt), Object.keys(nearMiss)]).toEqual([doubts, nearMisses]);
});
