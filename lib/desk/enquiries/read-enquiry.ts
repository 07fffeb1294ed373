import { setImmediate } from "node:timers/promises";
import type { Duty, ExistingDrive } from "@/lib/engine";
import { UserError } from "@/lib/formats/errors";
import { matchTitles, type TableSpec } from "@/lib/formats/files/columns";
import { readTable, type ReadOptions } from "@/lib/formats/files/read-table";
import { RowReader } from "@/lib/formats/files/row-reader";
import type { RowProblem, Table } from "@/lib/formats/files/table";
import type { Message } from "@/lib/formats/i18n/translator";
import { readDutyText } from "@/lib/formats/input/duty-text";
import type { Validated } from "@/lib/formats/input/duty-json";
import {
  beltListSpec,
  codedSurveySpec,
  enquirySpec,
  placeFields,
  surveySpec,
} from "./enquiry-columns";
import { unitFinder } from "./enquiry-units";
import { readSurveyRow } from "./survey-row";

const MAX_QUANTITY = 10_000;

export interface EnquiryRow<Input = Duty> {
  row: number;
  /** The customer's name for this drive; empty if they gave none. */
  reference: string;
  quantity: number;
  /** Empty but for a survey that has those columns. */
  place: Record<(typeof placeFields)[number], string>;
  /** Absent when the row has problems. */
  input?: Input;
  /** The row as typed, by field: enough to fill the sizing form and mend it there. */
  texts: Record<string, string>;
  problems: RowProblem[];
}

export interface Enquiry<Input = Duty> {
  rows: EnquiryRow<Input>[];
  /** Columns and sheets left unread. Show them: one may have mattered. */
  notes: Message[];
}

type Read<Input> = (...input: Parameters<typeof readDutyText>) => Validated<Input>;

type Units = Map<string, ReturnType<typeof unitFinder>>;

function readRow<Input>(
  table: Table<string>,
  reader: RowReader<string>,
  read: Read<Input>,
  units: Units,
): EnquiryRow<Input> {
  const words = (field: string): string =>
    table.has(field) ? reader.text(field).replace(/\s+/g, " ") : "";
  const reference = words("reference");
  const place = {
    account: words("account"),
    site: words("site"),
    machineName: words("machineName"),
    driveName: words("driveName"),
  };
  const quantity = reader.count("quantity", MAX_QUANTITY) ?? 1;
  const fields = table.fields.filter(
    (field) => table.has(field) && !["reference", "quantity", ...placeFields].includes(field),
  );
  const typed = Object.fromEntries(fields.map((field) => [field, reader.figure(field)]));
  const unit = (field: string): string | undefined => units.get(field)?.(reader.source);
  const result = read(typed, (field) => ({
    unit: unit(field),
    decimalMark: table.decimalMark(reader.source, field),
  }));
  const texts = Object.entries(typed)
    .filter(([, text]) => text !== "")
    .map(([field, text]) => [
      field,
      /\d$/.test(text) ? `${text} ${unit(field) ?? ""}`.trim() : text,
    ]);
  for (const { field, problem } of result.ok ? [] : result.problems) reader.fail(field, problem);
  const { problems, source } = reader;
  const input = result.ok && problems.length === 0 ? result.value : undefined;
  return {
    row: source.row,
    reference,
    quantity,
    place,
    input,
    texts: Object.fromEntries(texts),
    problems,
  };
}

async function readList<Input>(
  file: Uint8Array,
  spec: TableSpec<string>,
  read: Read<Input>,
  options?: ReadOptions,
): Promise<Enquiry<Input>> {
  const table = await readTable(file, spec, options);
  table.requireColumns();
  if (table.rows.length === 0) throw new UserError("files.noRows");
  const units = new Map(table.fields.map((field) => [field, unitFinder(table, field)]));
  const rows = [];
  for (const source of table.rows) {
    rows.push(readRow(table, new RowReader(table, source), read, units));
    await setImmediate();
  }
  return { rows, notes: table.notes };
}

/**
 * A customer's list of drives to size: one result a row, sound or not. Throws a
 * `UserError` only when the file as a whole cannot be read.
 */
export function readEnquiry(file: Uint8Array, options?: ReadOptions): Promise<Enquiry> {
  return readList(file, enquirySpec, readDutyText, options);
}

/** Whether the belts' codes stand under "Belts", which more often holds their number. */
async function listsBelts(file: Uint8Array, options?: ReadOptions): Promise<boolean> {
  const table = await readTable(file, beltListSpec, options);
  const code = /\p{L}\W?\d/u;
  return (
    table.has("beltCode") &&
    table.rows.some((row) => code.test(new RowReader(table, row).text("beltCode")))
  );
}

/** The same for a list of existing drives to check, by their codes or their sizes. */
export async function readSurvey(
  file: Uint8Array,
  options?: ReadOptions,
): Promise<Enquiry<ExistingDrive>> {
  const coded = (await readTable(file, surveySpec, options)).has("beltCode");
  const uncoded = !coded && (await listsBelts(file, options)) ? beltListSpec : surveySpec;
  return readList(file, coded ? codedSurveySpec : uncoded, readSurveyRow, options);
}

/** Whether a list is of existing drives: it names belts, with both pulleys or with no speed to size for. */
export async function isSurvey(file: Uint8Array): Promise<boolean> {
  const { titles } = await readTable(file, codedSurveySpec);
  const naming = (spec: TableSpec<string>): ((...fields: string[]) => boolean) => {
    const { columns, contested } = matchTitles(spec, titles);
    return (...fields: string[]) => fields.some((one) => one in columns || contested.includes(one));
  };
  const [has, asks] = [naming(surveySpec), naming(enquirySpec)];
  const pulleys = has("driverPulley", "driverCode") && has("drivenPulley", "drivenCode");
  if (!pulleys && asks("drivenRpm", "minDrivenRpm")) return false;
  return has("beltCode", "beltLengthMm") || listsBelts(file);
}
