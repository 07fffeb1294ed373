import { UserError } from "@/lib/formats/errors";
import { runCapped } from "@/lib/formats/files/capped-process";
import { textsOf, type GridRow } from "@/lib/formats/files/grid";
import { readCsv } from "@/lib/formats/files/read-csv";
import { readSource } from "@/lib/formats/files/read-source";
import { kindOf } from "./kind";
import { requestFileLimits as limits } from "../limits";
import type { Opened } from "./request-process";

export interface RequestFile {
  name: string;
  bytes: Buffer;
}

export interface FileText {
  /** A mail's starts with its sender and subject, as headers. */
  text: string;
  attachments: RequestFile[];
}

/** What to say in place of the price list reader's own refusals. */
const UNREADABLE = ["files.notTable", "files.damaged", "files.oldExcel"];

/** Rows of one length, as a spreadsheet puts them on the clipboard. */
function tabbed(rows: GridRow[]): string {
  const width = Math.max(0, ...rows.map(({ cells }) => cells.length));
  return rows
    .map(textsOf)
    .map((cells) =>
      Array.from({ length: width }, (_, at) => (cells[at] ?? "").replace(/\s+/g, " ")).join("\t"),
    )
    .join("\n");
}

async function tableText({ name, bytes }: RequestFile): Promise<string> {
  const source = await readSource(bytes, limits.rows);
  if (!Array.isArray(source)) {
    return /\.(?:csv|tsv)$/i.test(name)
      ? tabbed(readCsv(source.text, limits.rows, () => 0).rows)
      : source.text;
  }
  const sheets = [];
  for (const sheet of source) sheets.push(tabbed(await sheet.read()));
  return sheets.filter(Boolean).join("\n\n");
}

async function openedText(bytes: Buffer): Promise<FileText> {
  const refusals = {
    unreadable: "requests.file.unreadable",
    tooHeavy: "requests.file.tooHeavy",
  } as const;
  const { text, sender, subject, attachments } = JSON.parse(
    await runCapped("request-process", bytes, refusals),
  ) as Opened;
  if (text === null) throw new UserError("requests.file.tooManyPages", limits);
  if (kindOf(bytes) === "pdf" && !text.trim()) throw new UserError("requests.file.scanned");
  const headers = Object.entries({ From: sender, Subject: subject }).flatMap(([name, value]) =>
    value ? `${name}: ${value.replace(/\s+/g, " ")}\n` : [],
  );
  return {
    text: `${headers.join("")}\n${text}`,
    attachments: attachments.map(({ name, base64 }) => ({
      name,
      bytes: Buffer.from(base64, "base64"),
    })),
  };
}

/** The words of a mail (`.eml` or `.msg`), a spreadsheet, a text file or a PDF that holds text. */
export async function readRequestFile(file: RequestFile): Promise<FileText> {
  try {
    const { text, attachments } =
      kindOf(file.bytes) === "other"
        ? { text: await tableText(file), attachments: [] }
        : await openedText(file.bytes);
    const clean = text
      .replaceAll("\0", "")
      .replace(/\r\n?/g, "\n")
      .replace(/\n(?: *\n){2,}/g, "\n\n");
    return { text: clean.toWellFormed().replace(/^\n+|\n+$/g, ""), attachments };
  } catch (error) {
    if (!(error instanceof UserError) || !UNREADABLE.includes(error.key)) throw error;
    throw new UserError("requests.file.unreadable");
  }
}
