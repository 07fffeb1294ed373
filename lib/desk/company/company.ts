import { cache } from "react";
import { db, type Transaction } from "@/lib/platform/database/client";
import { Prisma, type Company, type CompanyTerms } from "@/lib/platform/database/generated/client";
import type { Locale } from "@/lib/formats/i18n/locales";

export type { Company, CompanyTerms };

export function findCompany(): Promise<Company | null> {
  return db.company.findFirst();
}

type Figure = "vatRatePct" | "approvalThresholdPct" | "approvalLeewayPct" | "reservePct";
type OptionalFigure = "energyPricePerKwh" | "marginFloorPct";

/** As JSON gives it. No figure has more than eight digits, so none loses one. */
export type CompanyRow = Omit<Company, Figure | OptionalFigure> &
  Record<Figure, number> &
  Record<OptionalFigure, number | null>;

export const companySql = Prisma.sql`SELECT * FROM "Company"`;

const optional = (figure: number | null): Prisma.Decimal | null =>
  figure === null ? null : new Prisma.Decimal(figure);

export function toCompany(row: CompanyRow): Company {
  return {
    ...row,
    vatRatePct: new Prisma.Decimal(row.vatRatePct),
    approvalThresholdPct: new Prisma.Decimal(row.approvalThresholdPct),
    approvalLeewayPct: new Prisma.Decimal(row.approvalLeewayPct),
    reservePct: new Prisma.Decimal(row.reservePct),
    energyPricePerKwh: optional(row.energyPricePerKwh),
    marginFloorPct: optional(row.marginFloorPct),
  };
}

const ofPage = cache((): { company?: Promise<Company | null> } => ({}));

/** Read once while a page renders, by the first caller's `read`; anywhere else, at each call. Null until the set-up. */
export function currentCompany(read = findCompany): Promise<Company | null> {
  return (ofPage().company ??= read());
}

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
