import type { Manager } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import type { Prisma } from "@/lib/platform/database/generated/client";
import { UserError } from "@/lib/formats/errors";
import { getCompany, type CompanyTerms } from "./company";
import { standardTemplate } from "./mail-template";
import { zoneInDatabase } from "./time-zones";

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

type Settings = Partial<Omit<Prisma.CompanyCreateManyInput, "id" | "sample">>;

export async function saveSettings(_actor: Manager, settings: Settings): Promise<void> {
  const { id, currency } = await getCompany();
  const changesCurrency = settings.currency !== undefined && settings.currency !== currency;
  // Lists and charts add up quotes, which means nothing across two currencies.
  if (changesCurrency && (await db.frozenQuote.findFirst({ select: { quoteId: true } }))) {
    throw new UserError("settings.currencyFixed", {}, "currency");
  }
  const timeZone = settings.timeZone && (await zoneInDatabase(settings.timeZone));
  if (settings.timeZone && !timeZone) {
    throw new UserError("operations.database.unknownZone", {}, "timeZone");
  }
  await db.company.update({ where: { id }, data: { ...settings, timeZone } });
}

export async function saveTerms(
  _actor: Manager,
  { locale, ...data }: Omit<CompanyTerms, "companyId">,
): Promise<void> {
  // Stored as none, the standard message follows later releases.
  const mailTemplate = data.mailTemplate === standardTemplate(locale) ? "" : data.mailTemplate;
  await db.companyTerms.updateMany({ where: { locale }, data: { ...data, mailTemplate } });
}
