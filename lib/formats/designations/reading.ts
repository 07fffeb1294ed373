import type { PartKind } from "@/lib/engine";

/** The part that a text stands for, with the figures that the text states. */
export interface ArticlePart {
  kind: PartKind;
  /** The engine's spelling. */
  code: string;
  profile?: string;
  /** Pitch length. */
  lengthMm?: number;
  widthMm?: number;
  teeth?: number;
  diameterMm?: number;
  /** Grooves or ribs. */
  grooves?: number;
  /** A pulley has one only when the text names it. */
  bush?: string;
  boreMm?: number;
}

/** What a person must settle. Each has a message, `designations.doubt.*`. */
export const doubts = [
  "profile",
  "length",
  "width",
  "ribs",
  "grooves",
  "diameter",
  "teeth",
  "incomplete",
  "length-kind",
  "belt-or-pulley",
  "size",
  "finished-bore",
  "several",
  "figures",
  "suffix",
  "wording",
  "disagree",
] as const;
export type Doubt = (typeof doubts)[number];

/** Why a text only looks like a plain part. Each has a message, `designations.nearMiss.*`. */
export const nearMisses = [
  "banded",
  "double-sided",
  "by-the-metre",
  "set",
  "tooth-form",
  "section",
  "grade",
  "cogged",
  "material",
  "bored",
  "bushed",
  "hub",
  "inch-bore",
  "inch-sheave",
  "adjustable",
  "bar-stock",
] as const;
export type NearMiss = (typeof nearMisses)[number];

export type Reading =
  | { status: "part"; part: ArticlePart }
  | { status: "doubtful"; doubt: Doubt; guess?: ArticlePart }
  | { status: "other"; nearMiss?: NearMiss };
