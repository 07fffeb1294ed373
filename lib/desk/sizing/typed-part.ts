import { readCode, type PartKind } from "@/lib/engine";
import { readDesignation } from "@/lib/formats/designations/read-designation";
import type { Message } from "@/lib/formats/i18n/translator";

interface TypedPart {
  code: string;
  key?: Message["key"];
}

/** The engine's code for what was typed, or why it is not the plain part. */
export function typedPart(text: string | undefined, kind: PartKind): TypedPart {
  if (!text) return { code: "", key: "engine.problems.required" };
  const reading = readDesignation(text, "", kind);
  if (reading.status === "part")
    return { code: reading.part.kind === kind ? reading.part.code : "" };
  if (reading.status === "doubtful")
    return { code: "", key: `designations.doubt.${reading.doubt}` };
  return { code: "", key: reading.nearMiss && `designations.nearMiss.${reading.nearMiss}` };
}

/** A check asks only that a pulley has grooves enough, and then names it by the number of belts. */
const GROOVES_ENOUGH = 99;

/** A pulley, which may be typed without its grooves, as `SPB 180`, when the belts are counted. */
export function typedPulley(text: string | undefined): TypedPart & { needsCount?: true } {
  const whole = typedPart(text, "pulley");
  if (whole.code || !text) return whole;
  // Any count would do to read the rest. Every section is made with three.
  const pulley = readCode(typedPart(`${text} 3 grooves`, "pulley").code, "pulley");
  if (!pulley?.grooves || pulley.ribbed) return whole;
  // `B 180` and `SPZ 630` are belts as well: here they are pulleys only in a size that is made.
  if (whole.key !== "designations.doubt.grooves" && (whole.key || !pulley.stock)) return whole;
  return {
    code: `${pulley.pitchDiameterMm} ${pulley.profile} ${GROOVES_ENOUGH}`,
    needsCount: true,
  };
}
