/** Times the designation reader on 200,000 rows of each kind, and on the worst texts within its limits. */
import fs from "node:fs";
import { UserError } from "@/lib/formats/errors";
import { LONGEST_DESIGNATION, readDesignation } from "@/lib/formats/designations/read-designation";
import { readRequest } from "@/lib/formats/requests/read-request";
import { LONGEST_REQUEST } from "@/lib/formats/requests/limits";

const ROWS = 200_000;

function rowsOf(name: string, encoding: BufferEncoding, separator: string): string[][] {
  const lines = fs.readFileSync(`tests/fixtures/${name}`, encoding).trim().split(/\r?\n/);
  return lines.map((line) => line.split(separator));
}

/** Processor milliseconds, at the best of three passes. */
function cpuMs(run: () => void): number {
  const passes = [1, 2, 3].map(() => {
    const start = process.cpuUsage();
    run();
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  });
  return Math.min(...passes);
}

function perRow(rows: string[][]): string {
  const ms = cpuMs(() => {
    for (let i = 0; i < ROWS; i++)
      readDesignation(rows[i % rows.length]![0]!, rows[i % rows.length]![1]);
  });
  return `${((1000 * ms) / ROWS).toFixed(1)} µs a row`;
}

function worst(length: number, read: (text: string) => unknown): string {
  const pieces = [
    "1",
    "1 ",
    " ",
    "x",
    "-",
    "1,",
    "é",
    "Lw 100 ",
    "SPA 1 ",
    "un ",
    "4 x ",
    ", 4 gorges",
    "1\t",
    "a\n",
    "SPB 2500 et ",
    "a\tb\nc\n",
  ];
  const times = pieces.map((piece) =>
    cpuMs(() => read(`B 6${piece.repeat(length)}`.slice(0, length))),
  );
  return `${Math.max(...times).toFixed(1)} ms`;
}

function readOrRefuse(text: string): void {
  try {
    readRequest(text);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
  }
}

const goods = rowsOf("designations/found.tsv", "utf8", "\t").filter((row) => row[2] === "other");
console.table({
  "Belts, pulleys and bushes": perRow(rowsOf("files/supplier-list.csv", "latin1", ";").slice(3)),
  "Other goods": perRow(goods),
  "Worst designation": worst(LONGEST_DESIGNATION, (text) =>
    readDesignation(text, `${text.slice(1)}.`),
  ),
  "Worst request": worst(LONGEST_REQUEST, readOrRefuse),
});
