import { findLogo, getCompany } from "@/lib/desk/company/company";
import { letterhead, wordsOf } from "@/lib/desk/documents/letterhead";
import type { Locale } from "@/lib/formats/i18n/locales";
import type { Words } from "@/lib/formats/i18n/words";
import { known, type Paper } from "@/lib/formats/paper/paper";
import { db } from "@/lib/platform/database/client";

interface EstimateHead {
  words: Words;
  head: Omit<Paper, "title" | "reference" | "blocks">;
}

/** Today's letterhead, marked as an estimate, in the account's language if there is an account. */
export async function estimateHead(
  accountId: string | undefined,
  readersLocale: Locale,
): Promise<EstimateHead> {
  const [company, logo, account] = await Promise.all([
    getCompany(),
    findLogo(),
    accountId ? db.account.findUnique({ where: { id: accountId } }) : null,
  ]);
  const locale = account?.locale ?? readersLocale;
  const stationery = { ...company, locale, seller: { ...company, logo } };
  const words = wordsOf(stationery);
  const { t, f } = words;
  const facts = known([
    [t("documents.date"), f.date(new Date())],
    [t("documents.customer"), account?.name],
  ]);
  return { words, head: { ...letterhead(stationery, [t("savings.estimate")]), facts } };
}
