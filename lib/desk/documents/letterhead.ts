import { formatter, type Regional } from "@/lib/formats/i18n/format";
import type { Locale } from "@/lib/formats/i18n/locales";
import { translator } from "@/lib/formats/i18n/translator";
import type { Words } from "@/lib/formats/i18n/words";
import type { QuoteDocument } from "./quote-document";
import { given, type Paper } from "@/lib/formats/paper/paper";

/** Who issues a paper, and in which language. A QuoteDocument is one. */
export interface Stationery extends Regional {
  locale: Locale;
  sample: boolean;
  seller: QuoteDocument["seller"];
}

export function wordsOf(stationery: Stationery): Words {
  const { locale } = stationery;
  return { locale, t: translator(locale), f: formatter(locale, stationery) };
}

type Letterhead = Pick<Paper, "locale" | "issuer" | "marks" | "legal" | "paging">;

export function letterhead(stationery: Stationery, marks: string[] = []): Letterhead {
  const { locale, sample, seller } = stationery;
  const { t } = wordsOf(stationery);
  const office = given(seller.office.split("\n").map((line) => line.trim())).join(", ");
  return {
    locale,
    issuer: {
      name: seller.name,
      logo: seller.logo,
      lines: given([office, given([seller.phone, seller.email]).join(" · ")]),
    },
    marks: given([...marks, sample && t("documents.sample")]),
    legal: given([
      seller.name,
      seller.legalForm,
      seller.capital && t("documents.legal.capital", { capital: seller.capital }),
      office && t("documents.legal.office", { office }),
      seller.siren && t("documents.legal.siren", { siren: seller.siren }),
      seller.rcsTown && t("documents.legal.rcs", { town: seller.rcsTown }),
      seller.vatNumber && t("documents.legal.vat", { number: seller.vatNumber }),
    ]).join(" · "),
    paging: { page: t("documents.paging.page"), of: t("documents.paging.of") },
  };
}
