import { getCompany } from "@/lib/desk/company/company";
import type { Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { matching } from "@/lib/platform/database/search";
import { UserError } from "@/lib/formats/errors";
import { readNewAccount, type NewAccount } from "./new-account-text";
import { maxNameLength } from "./schema";
import { findTwins, type NamedAccount } from "./twins";

const suggestionCount = 50;

export function accountLabel({ name, reference }: Omit<NamedAccount, "id">): string {
  return reference ? `${name} (${reference})` : name;
}

/** The first few, for a message. */
export function accountLabels(accounts: NamedAccount[]): string {
  return [...new Set(accounts.map(accountLabel))].slice(0, 4).join(" · ");
}

function search(where: Awaited<ReturnType<typeof matching>>): Promise<NamedAccount[]> {
  return db.account.findMany({
    where: { AND: where },
    select: { id: true, name: true, reference: true },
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
export async function findAccount(_actor: Staff, text: string, field = "account"): Promise<string> {
  const words = await matching(text.replace(/[()]/g, " "));
  const matches = words.length > 0 ? await search(words) : [];
  const same = (other: string | null): boolean => other?.toLowerCase() === text.toLowerCase();
  const exact = matches.filter((one) => [accountLabel(one), one.reference].some(same));
  const meant = exact.length > 0 ? exact : matches;
  if (meant[0] && meant.length === 1) return meant[0].id;
  // Every refusal names the twins, so that whoever then creates the account has been warned.
  const names = accountLabels([...(await findTwins(text)), ...meant]);
  if (meant.length > 1) throw new UserError("accounts.choose.several", { names }, field);
  throw new UserError(
    names ? "accounts.choose.near" : "accounts.choose.none",
    { text, names },
    field,
  );
}

async function createNamed(
  actor: Staff,
  { name, warned }: NewAccount,
  field: string,
): Promise<string> {
  if (name.length > maxNameLength) {
    throw new UserError("common.field.tooLong", { max: maxNameLength }, field);
  }
  // A form that is refused after its account was created is sent again with the same wish.
  const [namesake, ...others] = await db.account.findMany({ where: { name }, take: 2 });
  if (namesake && others.length === 0) return namesake.id;
  const twins = warned && !namesake ? [] : await findTwins(name);
  if (twins.length > 0) {
    throw new UserError("accounts.choose.twin", { names: accountLabels(twins) }, field);
  }
  const { locale } = await getCompany();
  return (await db.account.create({ data: { name, locale, salespersonId: actor.id } })).id;
}

/** As `findAccount`, but creates the account if the field asks for that. Not for a GET. */
export function chooseAccount(actor: Staff, text: string, field = "account"): Promise<string> {
  const wish = readNewAccount(text);
  return wish ? createNamed(actor, wish, field) : findAccount(actor, text, field);
}
