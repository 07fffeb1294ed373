import { setImmediate } from "node:timers/promises";
import { getCompany } from "@/lib/desk/company/company";
import { checkDrive } from "@/lib/engine";
import { readEach, sizeAnswer } from "@/lib/formats/input/contract";
import { readCheckJson, readDutyJson, type Validated } from "@/lib/formats/input/duty-json";
import type { ApiCall } from "./handler";
import { ApiError, refusal } from "./api-error";
import { apiLimits } from "./limits";
import { readJsonBody } from "./read-body";

async function answer<Input>(
  { request, charge }: ApiCall,
  read: (json: unknown) => Validated<Input>,
  work: (input: Input) => unknown,
): Promise<unknown> {
  const json = await readJsonBody(request);
  if (Array.isArray(json) && json.length > apiLimits.items) {
    throw refusal("too-large", { key: "api.error.items", values: { max: apiLimits.items } });
  }
  const inputs = readEach(json, read);
  if (!inputs.ok) throw new ApiError("invalid-input", inputs.problems);
  if (inputs.value.length > 1) await charge(inputs.value.length - 1);
  const answers = [];
  for (const input of inputs.value) {
    // The engine does not yield; pages are served between two items of an array.
    if (answers.length > 0) await setImmediate();
    answers.push(work(input));
  }
  return Array.isArray(json) ? answers : answers[0];
}

export async function answerSize(call: ApiCall): Promise<unknown> {
  const reservePct = (await getCompany()).reservePct.toNumber();
  let drives = 0;
  return answer(call, readDutyJson, (duty) => {
    const result = sizeAnswer(duty, { reservePct });
    drives += result.drives.length;
    if (drives <= apiLimits.drives) return result;
    const problem = { key: "api.error.drives", values: { max: apiLimits.drives } } as const;
    throw new ApiError("invalid-input", [{ field: "limit", problem }]);
  });
}

export function answerCheck(call: ApiCall): Promise<unknown> {
  return answer(call, readCheckJson, (existing) => checkDrive(existing));
}
