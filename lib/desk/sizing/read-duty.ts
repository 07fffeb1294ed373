import type { z } from "zod";
import { hasSpeedRange, type Duty } from "@/lib/engine";
import { refuse } from "@/lib/platform/forms/fields";
import type { FormState } from "@/lib/platform/forms/state";
import type { Translate } from "@/lib/formats/i18n/translator";
import type { Validated } from "@/lib/formats/input/duty-json";
import { readDutyText } from "@/lib/formats/input/duty-text";
import type { Query } from "@/lib/formats/url";
import { dutyNames, pick, withChoices } from "./address";

/** The form posts the speed fields that it hides too: only those of the chosen belt type count. */
export function typedDuty(given: Query): Query {
  const query = withChoices(given);
  const hidden = hasSpeedRange(query.family) ? ["drivenRpm"] : ["minDrivenRpm", "maxDrivenRpm"];
  return pick(
    query,
    dutyNames.filter((name) => !hidden.includes(name)),
  );
}

export function readDuty(query: Query): Validated<Duty> {
  return readDutyText(typedDuty(query));
}

/** For an action's schema: the value, or a message beside each faulty field. */
export function accepted<T>(read: Validated<T>, context: z.RefinementCtx): T {
  if (read.ok) return read.value;
  return read.problems.map(({ field, problem }) => refuse(context, problem, field))[0] as never;
}

/** For a page: the same messages, when the faulty values came in the address. */
export function addressFaults(t: Translate, typed: Query, read: Validated<unknown>): FormState {
  if (read.ok || !(typed.motorKw ?? typed.driverRpm)) return {};
  const errors = read.problems.map(({ field, problem }) => [field, t(problem.key, problem.values)]);
  return { error: t("common.form.checkFields"), fieldErrors: Object.fromEntries(errors) };
}
