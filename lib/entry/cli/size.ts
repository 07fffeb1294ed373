import { readEnquiry } from "@/lib/desk/enquiries/read-enquiry";
import type { Duty } from "@/lib/engine";
import { reasonText, relaxationText, whyRules, whyText } from "@/lib/formats/i18n/engine-text";
import { sizeAnswer, type SizeAnswer } from "@/lib/formats/input/contract";
import { readDutyJson } from "@/lib/formats/input/duty-json";
import { answerFile } from "./answer-file";
import { driveTable } from "./drive-table";
import { t } from "./language";
import type { FileOptions } from "./file-options";
import { readPriceFile, withPrices } from "./price-file";

const DRIVES_IN_BRIEF = 3;

function describe(answer: SizeAnswer, brief: boolean): string {
  const { drives, reasons, total, recommended, why, relaxations } = answer;
  const others = drives.filter(({ key }) => key !== recommended?.key);
  const count = brief ? Math.min(DRIVES_IN_BRIEF, drives.length) : drives.length;
  const shown = (recommended ? [recommended, ...others] : others).slice(0, count);
  const lines = [
    drives.length > 0
      ? driveTable(shown) + t("cli.shown", { shown: count, total })
      : t("cli.noDrive"),
    ...(why ? [[whyText(t, why), ...whyRules(t, why)].join(" ")] : []),
    ...reasons.map((reason) => `- ${reasonText(t, reason)}`),
    ...relaxations.map((relaxation) => `→ ${relaxationText(t, relaxation)}`),
  ];
  return `${lines.join("\n")}\n`;
}

export async function size(file: string, options: FileOptions): Promise<void> {
  const catalogue = await readPriceFile(options);
  const answer = (duty: Duty): SizeAnswer => {
    const result = sizeAnswer(duty, catalogue?.options);
    return {
      ...result,
      drives: result.drives.map((drive) => withPrices(drive, catalogue)),
      recommended: withPrices(result.recommended, catalogue),
    };
  };
  const unanswered = { drives: [], total: 0, relaxations: [] };
  return answerFile(
    { readJson: readDutyJson, readList: readEnquiry, answer, unanswered, describe },
    file,
    options,
  );
}
