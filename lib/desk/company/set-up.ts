import { spendLink } from "@/lib/platform/auth/links";
import { hashPassword } from "@/lib/platform/auth/password";
import { db, type Transaction } from "@/lib/platform/database/client";
import { onDuplicate } from "@/lib/platform/database/conflict";
import type { Prisma } from "@/lib/platform/database/generated/client";
import { UserError } from "@/lib/formats/errors";
import { locales, type Locale } from "@/lib/formats/i18n/locales";
import { translator } from "@/lib/formats/i18n/translator";

/** Commercial terms are the distributor's to write; only the usual VAT mentions are filled in. */
export async function createCompany(
  tx: Transaction,
  data: Prisma.CompanyCreateInput,
): Promise<void> {
  const terms = locales.map((locale) => ({
    locale,
    paymentTerms: "",
    deliveryTerms: "",
    intraEuMention: translator(locale)("settings.defaults.intraEuMention"),
    exportMention: translator(locale)("settings.defaults.exportMention"),
  }));
  await tx.company.create({ data: { ...data, terms: { create: terms } } });
}

interface SetUp {
  token: string;
  company: string;
  name: string;
  email: string;
  password: string;
  locale: Locale;
}

/** Creates the company and its first manager, whose id it returns. */
export async function setUp({ token, company, password, ...manager }: SetUp): Promise<string> {
  return db
    .$transaction(async (tx) => {
      await spendLink(tx, token, ["setup"]);
      await createCompany(tx, { name: company, email: manager.email, locale: manager.locale });
      await tx.accessToken.deleteMany({ where: { purpose: "setup" } });
      const passwordHash = await hashPassword(password);
      return (await tx.user.create({ data: { ...manager, passwordHash, role: "manager" } })).id;
    })
    .catch(onDuplicate(new UserError("auth.linkSpent")));
}
