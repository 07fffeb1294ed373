import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { workbook } from "@/tests/unit/formats/files/workbooks";

const MB = 1024 * 1024;
const READER = `
  import { readFileSync } from "node:fs";
  import { readTable } from "./lib/formats/files/read-table.ts";
  const spec = { titles: {}, required: [], numeric: [], maxRows: 1000 };
  const key = await readTable(readFileSync(0), spec).then(() => "read", (error) => error.key);
  console.log(key);`;

/** A process whose heap is far smaller than the unpacked sheet. */
function readCapped(input: Buffer) {
  const flags = [
    "--max-old-space-size=64",
    "--import=tsx",
    "--input-type=module",
    "--eval",
    READER,
  ];
  return execFileSync(process.execPath, flags, { input }).toString().trim();
}

function understated(file: Buffer) {
  const copy = Buffer.from(file);
  // The unpacked size of the first entry of the central directory, which the last record locates.
  copy.writeUInt32LE(1000, copy.readUInt32LE(copy.length - 6) + 24);
  return copy;
}

test("a workbook that unpacks to something huge is refused under a memory cap", () => {
  const huge = workbook(Buffer.alloc(210 * MB, " "));
  expect(readCapped(huge)).toBe("files.unpacksTooLarge");
  expect(readCapped(understated(huge))).toBe("files.damaged");
});

test.each([
  ["files.tooManyRows", "<row><c><v>1</v></c></row>"],
  ["files.damaged", "<row>"],
  ["files.damaged", "x"],
])("100 MB within the size limit gives %s for %s", (key, xml) => {
  expect(readCapped(workbook(Buffer.alloc(100 * MB, xml)))).toBe(key);
});
