import { extname } from "node:path";
import type { Enquiry, EnquiryRow } from "@/lib/desk/enquiries/read-enquiry";
import { UserError } from "@/lib/formats/errors";
import { decodeText } from "@/lib/formats/files/decode-text";
import { cleanText } from "@/lib/formats/files/grid";
import { problemText } from "@/lib/formats/files/problem-text";
import type { ReadOptions } from "@/lib/formats/files/read-table";
import { readEach } from "@/lib/formats/input/contract";
import type { Validated } from "@/lib/formats/input/duty-json";
import { t } from "./language";
import type { FileOptions } from "./file-options";
import { print, printJsonArray, warn } from "./output";
import { readInput } from "./read-input";

/** What `size` and `check` each bring; reading, errors and layout are the same for both. */
export interface Question<Input, Answer> {
  readJson(json: unknown): Validated<Input>;
  readList(file: Uint8Array, options: ReadOptions): Promise<Enquiry<Input>>;
  answer(input: Input): Answer;
  /** The fields of an answer that a faulty row has too. */
  unanswered: object;
  /** `brief` is for one of many. */
  describe(answer: Answer, brief: boolean): string;
}

function isJson(file: string, text: string): boolean {
  if (/^\s*(\{|\[\s*[{\]])/.test(text) || extname(file).toLowerCase() === ".json") return true;
  // One line without a title row is a slip in a script, not a list.
  return file === "-" && !text.startsWith("PK") && !/[\r\n]/.test(text.trim());
}

function parseJson(text: string): unknown {
  if (text.trim() === "") throw new UserError("files.empty");
  try {
    return JSON.parse(text.trim());
  } catch (error) {
    throw new UserError("cli.notJson", {
      detail: cleanText((error as Error).message).replace(/\s+/g, " "),
    });
  }
}

function* mapLazily<T, U>(items: T[], map: (item: T) => U): Generator<U> {
  for (const item of items) yield map(item);
}

async function answerJson<Input, Answer>(
  question: Question<Input, Answer>,
  json: unknown,
  asJson?: boolean,
): Promise<void> {
  const many = Array.isArray(json);
  const inputs = readEach(json, question.readJson);
  if (!inputs.ok) {
    for (const problem of inputs.problems) warn(problemText(t, problem));
    process.exitCode = 2;
  } else if (asJson && many) {
    await printJsonArray(mapLazily(inputs.value, question.answer));
  } else {
    for (const [index, input] of inputs.value.entries()) {
      const answer = question.answer(input);
      const text = asJson
        ? `${JSON.stringify(answer, null, 2)}\n`
        : question.describe(answer, many);
      if (!(await print(many ? `[${index}]\n${text}\n` : text))) return;
    }
  }
}

function rowName({ row, reference }: EnquiryRow<unknown>): string {
  return reference ? t("cli.namedRow", { row, reference }) : t("cli.row", { row });
}

async function answerList<Input, Answer>(
  question: Question<Input, Answer>,
  { rows, notes }: Enquiry<Input>,
  asJson?: boolean,
): Promise<void> {
  for (const note of notes) warn(t(note.key, note.values));
  if (asJson) {
    const results = mapLazily(rows, (line) => {
      const { row, reference, quantity, input, problems } = line;
      if (input) return { row, reference, quantity, ...question.answer(input) };
      const reasons = problems.map((problem) => ({
        code: "invalid-row",
        field: problem.field,
        message: t("files.inColumn", { column: rowName(line), text: problemText(t, problem) }),
      }));
      for (const { message } of reasons) warn(message);
      return { row, reference, quantity, ...question.unanswered, reasons };
    });
    return printJsonArray(results);
  }
  for (const line of rows) {
    const text = line.input
      ? question.describe(question.answer(line.input), true)
      : line.problems.map((problem) => `${problemText(t, problem)}\n`).join("");
    if (
      !(await print(`${rowName(line)}${line.quantity > 1 ? ` × ${line.quantity}` : ""}\n${text}\n`))
    )
      return;
  }
}

/** Answers the JSON object, JSON array or spreadsheet in a file. */
export async function answerFile<Input, Answer>(
  question: Question<Input, Answer>,
  file: string,
  { json, column, ...options }: FileOptions,
): Promise<void> {
  const bytes = await readInput(file);
  // A workbook is neither text nor JSON, and slow to decode as if it were.
  const text =
    bytes.toString("latin1", 0, 2) === "PK" ? "PK" : decodeText(bytes, options.encoding).text;
  if (isJson(file, text)) return answerJson(question, parseJson(text), json);
  return answerList(
    question,
    await question.readList(bytes, { ...options, columns: column }),
    json,
  );
}
