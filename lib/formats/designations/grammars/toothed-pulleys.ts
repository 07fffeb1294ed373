import type { PartKind } from "@/lib/engine";
import type { Doubt } from "../reading";
import { figure, type Statement } from "../statement";
import type { Trait } from "../word";
import { namedBush } from "./v-pulleys";

const PULLEY_MARKS: Trait[] = ["pulley-mark", "flanged", "unflanged", "taper", "pilot"];

/** With no noun, flanges, a bush or a bore make a toothed code a pulley's. */
export function toothedKind(said: Statement, expected: PartKind | undefined): PartKind | undefined {
  const marked = said.traits.some((trait) => PULLEY_MARKS.includes(trait)) || figure(said, "bore");
  return marked ? (said.kind ?? "pulley") : expected;
}

export function isBushed(said: Statement): boolean {
  return said.traits.includes("taper") || namedBush(said) !== undefined;
}

/** A toothed pulley is sold to be bored to size, or for a bush: one already bored fits a single shaft. */
export function mountDoubt(said: Statement): Doubt | undefined {
  const has = (trait: Trait): boolean => said.traits.includes(trait);
  if (has("flanged") && has("unflanged")) return "disagree";
  if (isBushed(said)) return has("pilot") || has("finished") ? "disagree" : undefined;
  return has("finished") || (figure(said, "bore") && !has("pilot")) ? "finished-bore" : undefined;
}
