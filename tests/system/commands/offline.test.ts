import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fanDuty as duty } from "@/tests/support/duties";
import { plainEnvironment } from "@/tests/support/processes";

const enquiry = "tests/fixtures/files/enquiry.csv";

function entraxe(args: string, input?: object | string, env = {}) {
  return spawnSync(process.execPath, ["bin/entraxe.js", ...args.split(" ")], {
    input: typeof input === "string" || Buffer.isBuffer(input) ? input : JSON.stringify(input),
    env: plainEnvironment(env),
    maxBuffer: 1e8,
    encoding: "utf8",
  });
}

function json(args: string, input?: object | string) {
  const { status, stdout, stderr } = entraxe(`${args} --json`, input);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

describe("size", () => {
  test("the worked example of VECO sheet 12003, saved by PowerShell", () => {
    const { drives, reasons } = json(
      "size -",
      Buffer.from(`\ufeff${JSON.stringify(duty)}`, "utf16le"),
    );
    expect(reasons).toEqual([]);
    expect(drives[0]).toMatchObject({
      driver: { code: "60 H 200" },
      driven: { code: "21 H 200 F" },
      belt: { code: "480 H 200" },
      centreMm: expect.closeTo(343.3, 1),
    });
  });

  test("a long array arrives whole and in order through a pipe", () => {
    const results = json("size -", [...Array(100).fill(duty), { ...duty, absorbedKw: 4000 }]);
    expect(results.map(({ drives }) => drives.length)).toEqual([...Array(100).fill(20), 0]);
    expect(results[100].reasons.length).toBeGreaterThan(0);
  });

  test("an enquiry gives a result a row, and names the faulty one", () => {
    const results = json("size -", readFileSync(enquiry));
    expect(results.map(({ reference, drives }) => [reference, drives.length > 0])).toEqual([
      ["V-101", true],
      ["P-204", true],
      ["P-205", true],
      ["C-310", false],
    ]);
    expect(results[3].reasons).toMatchObject([
      { field: "drivenRpm", message: expect.stringContaining("C-310") },
    ]);
  });

  test("without --json it prints a table in the terminal's language", () => {
    const { stdout } = entraxe("size -", duty, { LC_ALL: "fr_FR.UTF-8" });
    expect(stdout).toMatch(/^Poulie motrice.*\n.*\n60 H 200 +21 H 200 F +480 H 200 +343,3 /);
  });

  test.each([
    ["size -", [duty, { ...duty, motorKw: -1 }], "[1].motorKw"],
    ["size -", { ...duty, drivenRpm: undefined }, "drivenRpm"],
    ["size -", "{", "not valid JSON"],
    ["size -", "", "empty"],
    ["size -", "a;b\n1;2", "motorKw"],
    ["size absent.json", "", "absent.json"],
    ["check -", { motorKw: 1 }, "beltLengthMm"],
    ["prices preview -", "code;weight\nA;1", "price"],
    ["prices preview -", "Code;Prix (le rouleau)\nA;1", "--column price=B"],
    [
      "size - --prices tests/fixtures/files/price-meanings/with-vat-title.csv",
      duty,
      "--prices-column price=C",
    ],
  ])("%s exits 2 and says why: %#", (args, input, cause) => {
    expect(entraxe(`${args} --json`, input)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(cause),
    });
  });
});

test("check answers JSON and a list alike", () => {
  const drive = {
    ...duty,
    profile: "H",
    driverPulley: 60,
    drivenPulley: 21,
    beltLengthMm: 1219.2,
    widthMm: 50.8,
  };
  const drives = [drive, { ...drive, widthMm: 25.4 }, { ...drive, beltLengthMm: 500 }];
  const csv = [Object.keys(drive), ...drives.map(Object.values)].join("\n");
  for (const input of [drives, csv]) {
    expect(json("check -", input).map(({ verdict }) => verdict)).toEqual([
      "ok",
      "overloaded",
      "impossible",
    ]);
  }
});

test("prices preview lists rows and problems, with columns pointed out", () => {
  expect(
    json(
      "prices preview - --column code=A --column price=Montant",
      "Chose;Montant\n480h200;13,75\nB60;?",
    ),
  ).toMatchObject({
    rows: [{ code: "480 H 200", price: "13.75" }],
    problems: [{ row: 3, message: "Montant: “?” is not a number." }],
  });
});

test("prices preview takes a quantity and VAT off the prices", () => {
  const { rows } = json("prices preview - --per 10 --vat 5,5", "Code;Prix TTC (le lot)\nA1;21,10");
  expect(rows).toMatchObject([{ price: "2.00" }]);
});
