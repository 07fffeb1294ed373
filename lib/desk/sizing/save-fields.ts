import { z } from "zod";
import type { DesignSource } from "@/lib/desk/designs/calculate";
import { integer, type Field } from "@/lib/platform/forms/fields";
import { readCheck } from "./read-check";
import { accepted, readDuty } from "./read-duty";

/** The save form's hidden field: the query of the page, read again as if it had just been typed. */
export const sourceField: Field<DesignSource> = z.string().transform((text, context) => {
  const query = Object.fromEntries(new URLSearchParams(text));
  return query.drive
    ? { duty: accepted(readDuty(query), context), key: query.drive }
    : { existing: accepted(readCheck(query), context) };
});

export const driveCount: Field<number> = integer(1, 10_000);
