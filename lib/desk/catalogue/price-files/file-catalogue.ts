import type { Table } from "@/lib/formats/files/table";
import { Brands } from "@/lib/desk/catalogue/articles/brands";
import { articleFrom, groupRows } from "./file-articles";
import type { OpenCatalogue } from "@/lib/desk/catalogue/pricing/open-catalogue";
import { indexWhole } from "@/lib/desk/catalogue/articles/article-index";
import { PriceBook } from "@/lib/desk/catalogue/pricing/price-book";
import type { PriceField } from "./price-fields";
import type { PriceRow } from "./read-price-list";
import { rankingPrices, shelfOf } from "@/lib/desk/catalogue/pricing/shelf";
import { AccountTerms } from "@/lib/desk/catalogue/pricing/account-terms";

/** The catalogue that importing these rows into an empty installation would give. */
export function fileCatalogue(table: Table<PriceField>, rows: PriceRow[]): OpenCatalogue {
  const articles = groupRows(rows).map((own, index) => ({
    ...articleFrom(own, (field) => table.has(field)),
    id: index + 1,
    listId: 1,
    stockAt: null,
    fee: false,
  }));
  const book = new PriceBook(indexWhole(articles), new Brands([]), new AccountTerms(), true);
  return { book, options: { shelf: shelfOf(book), priceOf: rankingPrices(book) } };
}
