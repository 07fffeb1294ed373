import type { PartKind } from "@/lib/engine";
import { proposalOf } from "./grammars";
import { judge, OTHER, type Asked } from "./judge";
import type { ArticlePart, Doubt, Reading } from "./reading";
import { readStatement } from "./read-statement";
import type { Statement } from "./statement";
import { knownPart } from "./stock";

export type { ArticlePart, Doubt, NearMiss, Reading } from "./reading";

/** A code or description longer than this is not read: it is another article. */
export const LONGEST_DESIGNATION = 2000;

/** A description with one of these doubts leaves the size to the code. */
// prettier-ignore
const LACKING: Doubt[] = ["length", "width", "ribs", "grooves", "diameter", "teeth", "incomplete", "belt-or-pulley", "length-kind"];

/** The usual shape of a distributor's own code, which no size has: it need not be read. */
const SERIAL_NUMBER = /^\D*\d{6,}$/;

const isNearMiss = (reading?: Reading): boolean =>
  reading?.status === "other" && !!reading.nearMiss;

function partOf(reading: Reading): ArticlePart | undefined {
  if (reading.status === "other") return undefined;
  return reading.status === "part" ? reading.part : reading.guess;
}

/** "Courroie 754-0280" is a belt that someone may know; "courroie plate" is none of ours. */
function withoutSize({
  kind,
  profile,
  numbers,
  figures,
  traits,
  nearMisses,
  unknownFirst,
}: Statement): Reading {
  if (!kind || unknownFirst > 0 || (kind === "bush" && !traits.includes("taper"))) return OTHER;
  if (nearMisses[0]) return { status: "other", nearMiss: nearMisses[0] };
  if (profile || kind === "bush") return { status: "doubtful", doubt: "incomplete" };
  return numbers.length + figures.length > 0 ? { status: "doubtful", doubt: "profile" } : OTHER;
}

/** What the code column says. The engine reads codes whose figures run together, such as `251760`. */
function readCodeColumn({ code, kind }: Asked): Statement {
  const said = readStatement(code);
  const proposal = proposalOf(said, kind);
  // It would also run those of the steel `A2-70` together.
  const settled = proposal?.code || proposal?.nearMiss || /\d[\s_-]+\d/.test(code);
  const spelled = settled ? undefined : knownPart(code, kind)?.code;
  return spelled ? readStatement(spelled) : said;
}

/** Beside a description that gives the size, `B100` or `161038` is only the distributor's own number. */
function isOwnNumber(coded: Statement, described: Statement, kind: PartKind | undefined): boolean {
  const proposal = coded.foreign ? undefined : proposalOf(coded, described.kind ?? kind);
  if (!proposal) return true;
  const sameShape = coded.profile?.grammar === described.profile?.grammar;
  if (!proposal.weak) return coded.unknown > 0 && !sameShape;
  const whole =
    proposal.nearMiss ??
    (proposal.code &&
      !proposal.doubt &&
      !proposal.unusual &&
      knownPart(proposal.code, proposal.kind));
  return !sameShape || coded.unknown > 0 || !whole;
}

/** The description gives a size, and the code may only add to it or speak against it. */
function byDescription(described: Statement, alone: Reading, asked: Asked): Reading {
  if (isNearMiss(alone) || SERIAL_NUMBER.test(asked.code)) return alone;
  const coded = readStatement(asked.code);
  if (isOwnNumber(coded, described, asked.kind)) return alone;
  const fromCode = judge(coded, described, asked) ?? OTHER;
  if (isNearMiss(fromCode)) return fromCode;
  // The code may add a bush's bore, and is more exact than a length or diameter given in words.
  const inWords = described.numbers.length === 0 && !described.marked;
  if (fromCode.status === "part" && (inWords || fromCode.part.kind === "bush")) return fromCode;
  const reading = judge(described, { ...coded, unknown: 0, unknownFirst: 0 }, asked) ?? alone;
  if (reading.status !== "part") return reading;
  // Every figure of `130 XL 025` is also one of `260 XL 025`, which has 130 teeth.
  const agreed = (partOf(fromCode) ?? reading.part).code === reading.part.code;
  return agreed ? reading : { status: "doubtful", doubt: "disagree", guess: reading.part };
}

/** The description gives no size, or half of one: it may only confirm the code or overrule it. */
function byCode(described: Statement, alone: Reading | undefined, asked: Asked): Reading {
  // Most rows of a general list name other goods: the engine is not asked about their codes.
  const plausible = described.kind !== undefined || described.unknown === 0;
  if (!plausible && SERIAL_NUMBER.test(asked.code)) return alone ?? OTHER;
  const coded = plausible ? readCodeColumn(asked) : readStatement(asked.code);
  const ignored =
    alone && alone !== OTHER
      ? isOwnNumber(coded, described, asked.kind)
      : coded.foreign || !proposalOf(coded, asked.kind);
  return (ignored ? undefined : judge(coded, described, asked)) ?? alone ?? withoutSize(described);
}

function read(asked: Asked, description: string): Reading {
  if (description.trim() === "" || description === asked.code) {
    const coded = readCodeColumn(asked);
    return coded.foreign ? OTHER : (judge(coded, undefined, asked) ?? withoutSize(coded));
  }
  const described = readStatement(description);
  if (described.foreign) return OTHER;
  const alone = judge(described, undefined, asked);
  const lacking =
    !alone || alone === OTHER || (alone.status === "doubtful" && LACKING.includes(alone.doubt));
  return lacking ? byCode(described, alone, asked) : byDescription(described, alone, asked);
}

/**
 * The part that an article stands for, from its code, its description or both.
 * `kind` is what the caller expects, and settles a code such as `60 XL 037`.
 */
export function readDesignation(code: string, description = "", kind?: PartKind): Reading {
  if (code.length > LONGEST_DESIGNATION || description.length > LONGEST_DESIGNATION) return OTHER;
  const expected = read({ code, kind }, description);
  if (!kind || expected.status === "part") return expected;
  // `SPA 2800` is a stock belt whatever was expected, and no pulley that lacks its grooves.
  const free = read({ code, kind: undefined }, description);
  return free.status === "part" && knownPart(free.part.code)?.stock ? free : expected;
}
