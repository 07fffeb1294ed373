import { getCompany } from "@/lib/desk/company/company";
import { canMail, queueMail, type NewMail } from "@/lib/desk/mail/queue-mail";
import { formatter } from "@/lib/formats/i18n/format";
import type { Locale } from "@/lib/formats/i18n/locales";
import { translator } from "@/lib/formats/i18n/translator";
import type { Words } from "@/lib/formats/i18n/words";
import { config } from "@/lib/platform/config";
import type { Transaction } from "@/lib/platform/database/client";
import { standIns, withStandIns } from "./stand-in";

interface Reader {
  id?: string;
  email: string;
  locale: Locale;
}

export function portalLink(path: string): string {
  return new URL(path, config().appUrl).href;
}

export async function managerIds(tx: Transaction): Promise<string[]> {
  const managers = await tx.user.findMany({
    where: { role: "manager", active: true },
    select: { id: true },
    orderBy: { createdAt: "asc" },
  });
  return managers.map(({ id }) => id);
}

/** Who looks after an account: its salesperson or, when it has none, the managers. */
export async function inChargeOf(tx: Transaction, accountId: string): Promise<string[]> {
  const own = await tx.user.findFirst({
    where: { active: true, servedAccounts: { some: { id: accountId } } },
    select: { id: true },
  });
  return own ? [own.id] : managerIds(tx);
}

/** These people and their stand-ins. When all of them have left, the company's own address. */
async function readersOf(tx: Transaction, ids: string[], now: Date): Promise<Reader[]> {
  const away = await standIns(tx, now);
  const readers = await tx.user.findMany({
    where: { id: { in: ids.flatMap((id) => withStandIns(id, away)) }, active: true },
    select: { id: true, email: true, locale: true },
    orderBy: { email: "asc" },
  });
  if (readers.length > 0) return readers;
  const { email, locale } = await getCompany(tx);
  return email ? [{ email, locale }] : [];
}

/** Where a customer's reply to this person goes. */
export async function replyAddress(tx: Transaction, id: string, now: Date): Promise<string> {
  return (await readersOf(tx, [id], now)).map(({ email }) => email).join(", ");
}

/** Mails each of them, and their stand-ins, in their own language. `except` is whoever did the thing. */
export async function notifyStaff(
  tx: Transaction,
  { to, except }: { to: string[]; except?: string | undefined },
  write: (words: Words) => Omit<NewMail, "recipient">,
  now: Date,
): Promise<void> {
  if (!canMail()) return;
  const company = await getCompany(tx);
  for (const { id, email, locale } of await readersOf(tx, to, now)) {
    if (except && id === except) continue;
    const words = { locale, t: translator(locale), f: formatter(locale, company) };
    await queueMail(tx, { ...write(words), recipient: email });
  }
}

/** The words for any request of a customer's. A reply to it goes to them. */
export function requestNotice(
  values: Record<"account" | "name" | "summary" | "note" | "link", string>,
  replyTo: string,
  { t }: Words,
): Omit<NewMail, "recipient"> {
  const paragraphs = [t("notices.request.body", values), values.note, values.link];
  return {
    subject: t("notices.request.subject", values),
    body: paragraphs.filter(Boolean).join("\n\n"),
    replyTo,
  };
}
