import { refresh } from "next/cache";
import { notFound, redirect, unstable_rethrow } from "next/navigation";
import type { z } from "zod";
import type { Audience, Audiences } from "@/lib/platform/auth/actor";
import { sha256 } from "@/lib/platform/auth/tokens";
import { ConflictError, NotFoundError, UserError } from "@/lib/formats/errors";
import { parseForm } from "@/lib/platform/forms/fields";
import { once, refuseIfArrived } from "@/lib/platform/forms/once";
import {
  renderingField,
  retryField,
  type FormAction,
  type FormState,
  type Outcome,
} from "@/lib/platform/forms/state";
import type { Message, Translate } from "@/lib/formats/i18n/translator";
import { logUnexpected } from "@/lib/platform/log";
import { requireActor, whenMissing } from "./guard";
import { keepRefusal } from "./request";
import { loadWords } from "./words";
import type { Words } from "@/lib/formats/i18n/words";

type Posted = Record<string, string | File | FormDataEntryValue[]>;
type Handler<Context> = (context: Context) => Promise<Outcome | void> | Outcome;

export function readPosted(data: FormData): Posted {
  const entries = [...data].filter(([name]) => !name.startsWith("$ACTION"));
  const posted: Posted = Object.fromEntries(
    entries.map(([name, value]) => [
      name,
      // PostgreSQL text cannot hold a NUL, and browsers post line ends as CR LF.
      typeof value === "string" ? value.replaceAll("\0", "").replace(/\r\n?/g, "\n") : value,
    ]),
  );
  // The one field that takes several values.
  return data.has("files") ? { ...posted, files: data.getAll("files") } : posted;
}

function refused(
  posted: Posted,
  error: string | undefined,
  fieldErrors: Record<string, string>,
): FormState {
  const typed = Object.entries(posted).filter(
    (entry): entry is [string, string] =>
      typeof entry[1] === "string" && !/password/i.test(entry[0]),
  );
  return { answerId: crypto.randomUUID(), values: Object.fromEntries(typed), error, fieldErrors };
}

export function fieldErrors(error: z.ZodError, t: Translate): Record<string, string> {
  const errors: Record<string, string> = {};
  for (const issue of error.issues) {
    const message = issue.code === "custom" ? (issue.params as Message | undefined) : undefined;
    errors[issue.path.join(".")] ??= t(message?.key ?? "common.field.invalid", message?.values);
  }
  return errors;
}

function failure(posted: Posted, error: unknown, t: Translate): FormState {
  unstable_rethrow(error);
  if (error instanceof NotFoundError) notFound();
  if (error instanceof UserError) {
    const text = t(error.key, error.values);
    if (!error.field) return refused(posted, text, {});
    const fields = { [error.field]: text };
    return error instanceof ConflictError
      ? { ...refused(posted, undefined, fields), conflict: true }
      : refused(posted, t("common.form.checkFields"), fields);
  }
  const errorId = logUnexpected(error, "action failed");
  return refused(posted, t("common.form.unexpected", { errorId }), {});
}

/** Reads a form and runs its handler. Without an `outcome`, the form was refused. */
export async function handleForm<Input, Result extends Outcome>(
  posted: Posted,
  schema: z.ZodType<Input>,
  words: Words,
  run: (input: Input) => Promise<Result>,
): Promise<{ state: FormState; outcome?: Result }> {
  const { t } = words;
  try {
    const parsed = parseForm(schema, posted, words.locale);
    if (!parsed.success) {
      return { state: refused(posted, t("common.form.checkFields"), fieldErrors(parsed.error, t)) };
    }
    const outcome = await run(parsed.data);
    const notice = outcome.notice && t(outcome.notice.key, outcome.notice.values);
    const error = outcome.refusal && t(outcome.refusal.key, outcome.refusal.values);
    const typed = outcome.keepTyped?.map((name) => [name, posted[name] ?? ""] as const);
    const kept = typed && refused(Object.fromEntries(typed), error, {});
    return {
      outcome,
      state: kept || { answerId: crypto.randomUUID(), notice, error, secret: outcome.secret },
    };
  } catch (error) {
    return { state: failure(posted, error, t) };
  }
}

export async function answer<Input>(
  posted: Posted,
  schema: z.ZodType<Input>,
  run: Handler<Words & { input: Input }>,
): Promise<FormState> {
  const words = await loadWords();
  const { state, outcome } = await handleForm(
    posted,
    schema,
    words,
    async (input) => (await run({ ...words, input })) ?? {},
  );
  if (outcome) refresh();
  else keepRefusal(state.error);
  if (outcome?.redirect) redirect(outcome.redirect);
  return state;
}

/** Does the work once, however often one sender posts one rendering of a form. */
export async function runOnce(
  sender: string,
  { [retryField]: retried, ...posted }: Posted,
  work: Handler<void>,
): Promise<Outcome> {
  const run = async (): Promise<Outcome> => (await work()) ?? {};
  if (!posted[renderingField]) return run();
  const content = JSON.stringify(posted, (_, value: unknown) =>
    value instanceof File ? [value.name, value.size] : value,
  );
  const form = sha256(sender + posted[renderingField]);
  const key = form + sha256(content);
  if (retried) await refuseIfArrived(form, key);
  return once(key, run);
}

/**
 * Every action behind sign-in is made by this function. It checks the role, reads the fields, does
 * a double submission once, and gives a refused form its values back.
 */
export function action<A extends Audience, Input>(
  audience: A,
  schema: z.ZodType<Input>,
  handle: Handler<Words & { actor: Audiences[A]; input: Input }>,
): FormAction {
  return async (_previous, data) => {
    const actor = await requireActor(audience).catch(whenMissing(notFound));
    const posted = readPosted(data);
    return answer(posted, schema, (context) =>
      runOnce(actor.id, posted, () => handle({ ...context, actor })),
    );
  };
}

export function publicAction<Input>(
  schema: z.ZodType<Input>,
  handle: Handler<Words & { input: Input }>,
): FormAction {
  return async (_previous, data) => answer(readPosted(data), schema, handle);
}
