import { z } from "zod";
import * as field from "@/lib/platform/forms/fields";
import { articleQuery } from "@/lib/desk/catalogue/articles/list-articles";
import { asSerial, partField } from "@/lib/desk/catalogue/articles/schema";
import { matchVerdicts, type Settlement } from "./settle-matches";

/** Fields are `part.ID`, `was.ID` and `pick.ID`. A part left as it was shown is no correction. */
function group(posted: Record<string, unknown>): Record<string, unknown> {
  const named = (prefix: string): [string, unknown][] =>
    Object.entries(posted).flatMap(([name, value]): [string, unknown][] => {
      const [head, id] = name.split(".");
      return head === prefix && asSerial(id) ? [[id!, value]] : [];
    });
  const changed = named("part").filter(([id, text]) => text !== posted[`was.${id}`]);
  return {
    ...posted,
    part: Object.fromEntries(changed),
    picked: named("pick").map(([id]) => Number(id)),
  };
}

const text = z.string().optional();

export const matchFormSchema: z.ZodType<Settlement> = z
  .preprocess(
    group,
    z.object({
      verdict: field.optional(field.choice(matchVerdicts), undefined),
      all: field.checkbox,
      part: z.record(z.string(), field.optional(partField, null)),
      picked: z.array(z.number()),
      q: text,
      only: text,
      list: text,
    }),
  )
  .transform(({ verdict, all, part, picked, q, only, list }, context) => {
    const corrections = new Map(Object.entries(part).map(([id, one]) => [Number(id), one]));
    if (verdict && !all && picked.length + corrections.size === 0) {
      return field.refuse(context, { key: "prices.links.tickSome" }, "all");
    }
    const of = all ? articleQuery({ q, only, list }) : picked;
    return { corrections, verdict: verdict && { kind: verdict, of } };
  });
