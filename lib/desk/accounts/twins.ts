import { isOneSlip } from "@/lib/formats/input/slip";
import { db } from "@/lib/platform/database/client";

const LEGAL_FORM =
  /^(?:sa|sas|sasu|sarl|eurl|snc|sci|scop|scea|gaec|earl|gie|ets|etablissements?|ste|societe|cie|srl|sprl|spa|sl|nv|bv|gmbh|ag|kg|ltd|limited|plc|llc|inc|co|company)$/;
const FILLER = /^(?:de|du|des|d|la|le|les|l|et|and|the|of)$/;
/** In a shorter name, one other letter makes another company. */
const MIN_LETTERS_FOR_SLIP = 7;

/** The words that tell a folded name from others, in the singular. */
function ownWords(name: string): string[] {
  const words = name.replace(/(?<=(?<!\p{L})\p{L})\./gu, "").match(/[\p{L}\d]+/gu) ?? [];
  const own = words.filter((word) => !LEGAL_FORM.test(word) && !FILLER.test(word));
  return (own.length > 0 ? own : words).map((word) => word.replace(/(?<=\p{L}{3})s$/u, ""));
}

/** A slip of one letter. Another digit is another site. */
function oneSlipApart(a: string, b: string): boolean {
  const long = Math.min(a.length, b.length) >= MIN_LETTERS_FOR_SLIP;
  return long && a.replace(/\D/g, "") === b.replace(/\D/g, "") && isOneSlip(a, b);
}

function areTwins(a: string[], b: string[]): boolean {
  const [x, y] = [a.join(""), b.join("")];
  return x !== "" && (x === y || a.toSorted().join() === b.toSorted().join() || oneSlipApart(x, y));
}

export interface NamedAccount {
  id: string;
  name: string;
  reference: string | null;
}

/** Accounts of this name but for accents, punctuation, legal form, word order or a slip. */
export async function findTwins(name: string): Promise<NamedAccount[]> {
  // No index finds `A.B.C.` from `ABC`, and this runs only when an account is about to be named.
  const [accounts, [typed]] = await Promise.all([
    db.$queryRaw<(NamedAccount & { folded: string })[]>`
      SELECT id, name, reference, fold(name) AS folded FROM "Account" ORDER BY search`,
    db.$queryRaw<[{ folded: string }]>`SELECT fold(${name}) AS folded`,
  ]);
  const words = ownWords(typed.folded);
  return accounts.filter(({ folded }) => areTwins(words, ownWords(folded)));
}
