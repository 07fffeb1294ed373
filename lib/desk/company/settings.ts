import type { Manager } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import type { Prisma } from "@/lib/platform/database/generated/client";
import { UserError } from "@/lib/formats/errors";
import { getCompany, type CompanyTerms } from "./company";

// Amounts are kept to the cent, so only currencies with two decimals are offered.
export const currencies = [
  "EUR",
  "CHF",
  "GBP",
  "USD",
  "CAD",
  "MAD",
  "DZD",
  "PLN",
  "CZK",
  "DKK",
  "SEK",
  "NOK",
  "RON",
] as const;

export const timeZones: string[] = [...new Set(["UTC", ...Intl.supportedValuesOf("timeZone")])];

type Settings = Partial<Omit<Prisma.CompanyCreateManyInput, "id" | "sample">>;

export async function saveSettings(_actor: Manager, settings: Settings): Promise<void> {
  const { id, currency } = await getCompany();
  const changesCurrency = settings.currency !== undefined && settings.currency !== currency;
  // Lists and charts add up quotes, which means nothing across two currencies.
  if (changesCurrency && (await db.frozenQuote.findFirst({ select: { quoteId: true } }))) {
    throw new UserError("settings.currencyFixed", {}, "currency");
  }
  await db.company.update({ where: { id }, data: settings });
}

export async function saveTerms(
  _actor: Manager,
  { locale, ...data }: Omit<CompanyTerms, "companyId">,
): Promise<void> {
  await db.companyTerms.updateMany({ where: { locale }, data });
}
