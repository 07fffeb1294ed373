import type { PartKind } from "@/lib/engine";
import type { NearMiss } from "./reading";

/** What a word says of the number beside it. The last three are no sizes: "VP2", "DIN 7753", "3 kg". */
export type Label =
  | "pitchLength"
  | "insideLength"
  | "outsideLength"
  | "length"
  | "width"
  | "diameter"
  | "outsideDiameter"
  | "grooves"
  | "teeth"
  | "bush"
  | "bore"
  | "pilotBore"
  | "flanges"
  | "pieces"
  | "pitch"
  | "generation"
  | "aside"
  | "unit";

/** `notched` is French "crantée", said of toothed belts and of cogged V-belts alike. */
export type Trait =
  | "v"
  | "toothed"
  | "ribbed"
  | "variable"
  | "notched"
  | "cogged"
  | "wrapped"
  | "htd"
  | "std"
  | "strong"
  | "polyurethane"
  | "aluminium"
  | "taper"
  | "pilot"
  | "finished"
  | "flanged"
  | "unflanged"
  | "with-bush"
  | "pulley-mark"
  | "driving"
  | "driven";

export type GrammarName =
  "wedge" | "classical" | "narrow" | "inch" | "htd" | "polyurethane" | "ribbed" | "variator";

export interface Profile {
  /** As the engine's codes spell it. */
  name: string;
  grammar: GrammarName;
  /** The spelling counts its length in the other unit: `9N 1905` is `3V 750`, `400 J` is `PJ 1016`. */
  otherUnit?: boolean;
  nearMiss?: NearMiss;
}

/** Everything that one word or phrase can mean.  */
export interface Word {
  kind?: PartKind;
  /** Its language names the thing first, so an unknown word before it may be what is sold. */
  leads?: boolean;
  trait?: Trait;
  label?: Label;
  nearMiss?: NearMiss;
  profile?: Profile;
  link?: "for" | "with" | "without" | "of";
  /** It names goods that are no part of a drive, or an accessory of one. */
  foreign?: boolean;
  /** A maker or product line of belt drives. */
  brand?: boolean;
  /** It is at home in a designation, and says nothing. */
  idle?: boolean;
  /** A number in letters. */
  count?: number;
}
