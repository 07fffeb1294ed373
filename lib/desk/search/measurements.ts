import { z } from "zod";
import { beltsInGroove, limits, toothedProfiles } from "@/lib/engine";
import type { PulleyPair, ToothedSize, VBeltSize } from "@/lib/engine";
import { readQuantity } from "@/lib/formats/input/units";
import * as field from "@/lib/platform/forms/fields";

export const measuringWays = ["size", "teeth", "pulleys"] as const;
export type MeasuringWay = (typeof measuringWays)[number];

export const diameterKinds = ["outside", "datum"] as const;

/** What was measured, and how many belts are wanted. */
export type Measurements = { belts: number } & (
  ({ by: "size" } & VBeltSize) | ({ by: "teeth" } & ToothedSize) | ({ by: "pulleys" } & PulleyPair)
);

/** A length in any unit. Its range also settles what "1,593" means. */
function lengthMm(min: number, max: number): field.Field<number> {
  return field.text(40).transform((text, context) => {
    const read = readQuantity(text, "length", { plausible: [min, max] });
    if (!read.ok) return field.refuse(context, read.problem);
    const { amount } = read.value;
    return amount >= min && amount <= max
      ? amount
      : field.refuse(context, { key: "search.identify.range", values: { min, max } });
  });
}

const belts = field.optional(field.integer(1, limits.belts.max), 1);
const widthMm = lengthMm(2, 200);
const pulley = lengthMm(8, 3000);

const bySize = z
  .object({
    widthMm,
    heightMm: field.optional(lengthMm(2, 50), undefined),
    outsideLengthMm: lengthMm(200, 20_000),
    cogged: field.checkbox,
    belts,
  })
  .transform((size): Measurements => ({ by: "size", ...size }));

const byTeeth = z
  .object({ tenTeethMm: lengthMm(2, 400), teeth: field.integer(10, 2000), widthMm, belts })
  .transform((size): Measurements => ({ by: "teeth", ...size }));

const byPulleys = z
  .object({
    profile: field.choice([...Object.keys(beltsInGroove), ...toothedProfiles]),
    small: pulley,
    large: pulley,
    diameters: field.optional(field.choice(diameterKinds), "outside"),
    centreMm: lengthMm(10, limits.centreMm.max),
    widthMm: field.optional(widthMm, undefined),
    belts,
  })
  .transform(({ small, large, diameters, ...rest }, context): Measurements => {
    if (toothedProfiles.includes(rest.profile)) {
      if (!rest.widthMm) field.refuse(context, { key: "common.field.required" }, "widthMm");
      for (const [name, teeth] of Object.entries({ small, large })) {
        if (!Number.isInteger(teeth))
          field.refuse(context, { key: "search.identify.wholeTeeth" }, name);
      }
    }
    return { by: "pulleys", pulleys: [small, large], overRims: diameters === "outside", ...rest };
  });

export const measurementSchemas: Record<MeasuringWay, z.ZodType<Measurements>> = {
  size: bySize,
  teeth: byTeeth,
  pulleys: byPulleys,
};
