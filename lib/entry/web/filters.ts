import type { z } from "zod";
import { UserError } from "@/lib/formats/errors";
import { fieldErrors } from "./action";
import type { Query } from "@/lib/formats/url";
import { loadWords } from "./words";

/** Reads a form whose fields are in the address. A refusal comes back as messages for its fields. */
export async function readFilters<Input, Value>(
  schema: z.ZodType<Input>,
  query: Query,
  resolve: (input: Input) => Promise<Value> | Value,
): Promise<{ value?: Value; fieldErrors: Record<string, string> }> {
  const { t } = await loadWords();
  const parsed = schema.safeParse(query);
  if (!parsed.success) return { fieldErrors: fieldErrors(parsed.error, t) };
  try {
    return { value: await resolve(parsed.data), fieldErrors: {} };
  } catch (error) {
    if (!(error instanceof UserError) || !error.field) throw error;
    return { fieldErrors: { [error.field]: t(error.key, error.values) } };
  }
}
