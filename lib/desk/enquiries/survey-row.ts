import { beltsInvalid, readBelts } from "@/lib/desk/machines/read-belts";
import { readCheck, typedPart } from "@/lib/desk/sizing/read-check";
import { readCode, type ExistingDrive } from "@/lib/engine";
import type { Validated } from "@/lib/formats/input/duty-json";
import { readCheckText } from "@/lib/formats/input/duty-text";
import type { Query } from "@/lib/formats/url";

const SIZE = /^[øØ⌀]?\s*\d[\d\s.,/]*(?:mm|cm|in|po|"|teeth|dents|z|t)?$/i;

/** What a belt's code says of a drive whose pulleys were measured. */
function beltSizes(beltCode: string): Query | undefined {
  const belt = readCode(typedPart(beltCode, "belt").code, "belt");
  if (!belt) return {};
  // A US belt runs on one length in US grooves and another in metric ones: only codes tell which.
  if (belt.effective && !belt.grooves) return undefined;
  // The unit overrules one that the file gives to its columns.
  const mm = (value?: number): string | undefined => value?.toFixed(4).concat(" mm");
  return {
    profile: belt.profile,
    beltLengthMm: mm(belt.lengthMm),
    ...(belt.teeth && { widthMm: mm(belt.widthMm) }),
    ...(belt.grooves && { belts: String(belt.grooves) }),
  };
}

/** A row of a survey as the checking form's fields: by codes, by sizes, or a belt's code with sizes. */
export function checkFieldsOf(cells: Query): Query {
  const { beltCode = "", profile, beltLengthMm, belts } = cells;
  const driverCode = cells.driverCode || cells.driverPulley || "";
  const drivenCode = cells.drivenCode || cells.drivenPulley || "";
  const measured = SIZE.test(driverCode) && SIZE.test(drivenCode);
  const sizes = { ...cells, driverPulley: driverCode, drivenPulley: drivenCode, from: "measured" };
  if (profile && beltLengthMm && cells.driverPulley && SIZE.test(cells.driverPulley))
    return { ...cells, from: "measured" };
  if (!beltCode && (profile || beltLengthMm)) return sizes;
  const belt = measured && beltSizes(beltCode);
  return belt ? { ...sizes, ...belt } : { ...cells, driverCode, drivenCode, beltCount: belts };
}

export function readSurveyRow(
  ...[cells, hints]: Parameters<typeof readCheckText>
): Validated<ExistingDrive> {
  const fields = checkFieldsOf(cells);
  const read = fields.from ? readCheckText(fields, hints) : readCheck(fields, hints);
  if (read.ok) return read;
  const { beltCode, belts, motorKw, driverPulley, driverCode } = cells;
  if (beltCode && !motorKw && !driverPulley && !driverCode && !readBelts(beltCode, belts))
    return { ok: false, problems: [{ field: "beltCode", problem: beltsInvalid }] };
  // A fault is named by the column that the value came from.
  const columnOf = (code: string, size: string): Query =>
    code in cells && (cells[code] || !(size in cells)) ? { [size]: code } : { [code]: size };
  const columns: Query = {
    beltCount: "belts",
    ...columnOf("driverCode", "driverPulley"),
    ...columnOf("drivenCode", "drivenPulley"),
  };
  const fromBelt = "beltCode" in cells && !cells.profile && !cells.beltLengthMm;
  const problems = read.problems.map(({ field, problem }) => {
    if (!fromBelt || (field !== "profile" && field !== "beltLengthMm"))
      return { field: columns[field] ?? field, problem };
    const { key = "engine.problems.unknown-code" } = typedPart(cells.beltCode, "belt");
    return { field: "beltCode", problem: { key } };
  });
  return { ok: false, problems };
}
