import { grooveOf } from "../profiles";
import { figure, type Statement } from "../statement";
import { isBushSize } from "../stock";
import type { Profile } from "../word";
import { isCount, type Proposal } from "./proposal";

export const MOST_GROOVES = 12;
const SMALLEST_MM = 40;

/** The bush that the text names for a pulley. */
export function namedBush(said: Statement): string | undefined {
  const size = figure(said, "bush") ?? said.after.find(({ value }) => isBushSize(value))?.value;
  return size?.toString();
}

/** A grooved pulley is the taper-bush one, unless its size is only made bored to order. */
export function mountOf(
  said: Statement,
  boredToOrder: boolean,
): Pick<Proposal, "nearMiss" | "doubt"> {
  const { traits } = said;
  const taper = traits.includes("taper") || namedBush(said) !== undefined;
  const bored = traits.includes("pilot") || traits.includes("finished");
  const bore = figure(said, "bore") !== undefined;
  if (taper && bored) return { doubt: "disagree" };
  if (boredToOrder) return taper ? { nearMiss: "bushed" } : bore ? { doubt: "finished-bore" } : {};
  return bored || (bore && !taper) ? { nearMiss: "bored" } : {};
}

/** `180 SPA 4`, `SPA 180 x 4`, `2SPB250TB`, "poulie 4 gorges SPA Ø 180". */
export function vPulley(said: Statement, profile: Profile): Proposal {
  const { lead, numbers, traits } = said;
  const weak = profile.grammar !== "wedge";
  const kind = "pulley";
  // `2B140` is an American sheave of 14.0 inches.
  if (profile.grammar === "narrow" || (weak && isCount(lead, MOST_GROOVES)))
    return { kind, weak, nearMiss: "inch-sheave" };
  if (numbers.some(({ unit }) => unit === "inch")) return { kind, weak, nearMiss: "inch-sheave" };
  if (traits.includes("variable")) return { kind, weak, nearMiss: "adjustable" };
  if (traits.includes("aluminium")) return { kind, weak, nearMiss: "material" };

  const groove = grooveOf(profile);
  const mount = mountOf(said, groove.length === 1);
  const diameterMm =
    numbers.find(({ value }) => value >= SMALLEST_MM && !isBushSize(value))?.value ??
    figure(said, "diameter");
  const grooves =
    figure(said, "grooves") ?? numbers.find((number) => isCount(number, SMALLEST_MM - 1))?.value;
  if (!diameterMm || !grooves)
    return { kind, weak, doubt: diameterMm ? "grooves" : "diameter", ...mount };
  const code = `${diameterMm} ${groove} ${grooves}`;
  return {
    code,
    kind,
    weak,
    unusual: diameterMm > 2000 || grooves > MOST_GROOVES,
    stated: { bush: namedBush(said) },
    ...mount,
  };
}
