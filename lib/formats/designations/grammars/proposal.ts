import type { PartInfo, PartKind } from "@/lib/engine";
import type { ArticlePart, Doubt, NearMiss } from "../reading";
import type { Statement } from "../statement";
import type { Token } from "../tokens";
import type { Profile } from "../word";

/** What a grammar makes of a statement, before the engine is asked. */
export interface Proposal {
  /** In the engine's form, which is still to accept it. */
  code?: string;
  kind?: PartKind;
  doubt?: Doubt;
  nearMiss?: NearMiss;
  /** Other goods have codes of this shape: `A 40`, `2012`, `5V 1000`. */
  weak?: boolean;
  /** The engine may accept it, but such a size is hardly made: it is more likely misread. */
  unusual?: boolean;
  /** Numbers of the text that the code holds in another unit. */
  converted?: number[];
  /** The part, should the engine's range lack a size that the text leaves in no doubt. */
  unlisted?: PartInfo;
  /** Figures to give as they are written. */
  stated?: Pick<ArticlePart, "diameterMm" | "grooves" | "bush">;
}

/** `kind` is what the text says that it is, or else what the caller expects. */
export type Grammar = (said: Statement, profile: Profile, kind: PartKind | undefined) => Proposal;

/** A small whole number: of belts, grooves or ribs. */
export function isCount(token: Token | undefined, most: number): boolean {
  return (
    !!token &&
    !token.unit &&
    Number.isInteger(token.value) &&
    token.value >= 1 &&
    token.value <= most
  );
}
