import type { Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { matching } from "@/lib/platform/database/search";
import { UserError } from "@/lib/formats/errors";

const suggestionCount = 50;

interface Named {
  id: string;
  name: string;
  reference: string | null;
}

const select = { id: true, name: true, reference: true };

export function accountLabel({ name, reference }: Omit<Named, "id">): string {
  return reference ? `${name} (${reference})` : name;
}

function search(where: Awaited<ReturnType<typeof matching>>): Promise<Named[]> {
  return db.account.findMany({
    where: { AND: where },
    select,
    orderBy: { search: "asc" },
    take: suggestionCount,
  });
}

/** What the account field offers for the text typed so far. */
export async function suggestAccounts(_actor: Staff, text?: string): Promise<string[]> {
  return [...new Set((await search(await matching(text))).map(accountLabel))];
}

/**
 * The id of the one account that the typed text means: a suggestion, a customer number or enough
 * of a name. A list of thousands of accounts would not fit a select, least of all without JavaScript.
 */
export async function chooseAccount(
  _actor: Staff,
  text: string,
  field = "account",
): Promise<string> {
  const words = await matching(text.replace(/[()]/g, " "));
  const matches = words.length > 0 ? await search(words) : [];
  const same = (other: string | null): boolean => other?.toLowerCase() === text.toLowerCase();
  const exact = matches.filter((one) => [accountLabel(one), one.reference].some(same));
  const [account, ...others] = exact.length > 0 ? exact : matches;
  if (!account) throw new UserError("accounts.choose.none", { text }, field);
  if (others.length === 0) return account.id;
  const names = [account, ...others].slice(0, 4).map(accountLabel).join(" · ");
  throw new UserError("accounts.choose.several", { names }, field);
}
