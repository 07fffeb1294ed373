import { checkDrive, type CheckResult } from "@/lib/engine";
import { readSurvey } from "@/lib/desk/enquiries/read-enquiry";
import { cureText, reasonText, verdictText } from "@/lib/formats/i18n/engine-text";
import { readCheckJson } from "@/lib/formats/input/duty-json";
import { answerFile } from "./answer-file";
import { driveTable } from "./drive-table";
import { t } from "./language";
import type { FileOptions } from "./file-options";
import { readPriceFile, withPrices } from "./price-file";

function describe(result: CheckResult): string {
  const { drive, reasons, cure } = result;
  return [
    `${verdictText(t, result)}\n`,
    drive && driveTable([drive]),
    ...reasons.map((reason) => `- ${reasonText(t, reason)}\n`),
    cure && `→ ${cureText(t, cure)}\n`,
  ].join("");
}

export async function check(file: string, options: FileOptions): Promise<void> {
  const catalogue = await readPriceFile(options);
  return answerFile(
    {
      readJson: readCheckJson,
      readList: readSurvey,
      answer(existing) {
        const { drive, cure, ...result } = checkDrive(existing, catalogue?.options);
        return {
          ...result,
          drive: withPrices(drive, catalogue),
          cure: cure && { ...cure, drive: withPrices(cure.drive, catalogue) },
        };
      },
      unanswered: { verdict: "unrated" },
      describe,
    },
    file,
    options,
  );
}
