import { cache } from "react";
import { db, type Transaction } from "@/lib/platform/database/client";
import type { Company, CompanyTerms } from "@/lib/platform/database/generated/client";
import type { Locale } from "@/lib/formats/i18n/locales";

export type { Company, CompanyTerms };

export function findCompany(): Promise<Company | null> {
  return db.company.findFirst();
}

/** Read once while a page renders; anywhere else, at each call. Null until the set-up. */
export const currentCompany = cache(findCompany);

export async function getCompany(tx: Transaction = db): Promise<Company> {
  return (tx === db && (await currentCompany())) || tx.company.findFirstOrThrow();
}

export function getTerms(locale: Locale, tx: Transaction = db): Promise<CompanyTerms> {
  return tx.companyTerms.findFirstOrThrow({ where: { locale } });
}

/** The logo as a `data:` address, which pages, PDFs and frozen quotes can all carry. */
export async function findLogo(tx: Transaction = db): Promise<string | null> {
  const logo = await tx.companyLogo.findFirst();
  return logo && `data:${logo.mimeType};base64,${Buffer.from(logo.bytes).toString("base64")}`;
}
