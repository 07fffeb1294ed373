import { Prisma } from "@/lib/platform/database/generated/client";
import type { DiscountScope } from "@/lib/platform/database/generated/enums";
import type { Article } from "@/lib/desk/catalogue/articles/article";

export interface Discount {
  scope: DiscountScope | "general";
  key: string;
  discountPct: string;
}

export interface NetPrice {
  code: string;
  key: string;
  unitPrice: string;
}

export function discountsSql(accountId: string | null): Prisma.Sql {
  return Prisma.sql`
    SELECT 'general' AS scope, '' AS key, trim_scale("discountPct")::text AS "discountPct"
    FROM "Account" WHERE id = ${accountId}::uuid
    UNION ALL SELECT scope::text, key, trim_scale("discountPct")::text
    FROM "AccountDiscount" WHERE "accountId" = ${accountId}::uuid ORDER BY 1, 2`;
}

export function netPricesSql(accountId: string | null, filter: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`SELECT code, key, "unitPrice"::text FROM "AccountPrice" net
    WHERE "accountId" = ${accountId}::uuid AND (${filter})`;
}

/** What one account has agreed. With nothing agreed, list prices. */
export class AccountTerms {
  private readonly discounts: Map<string, string>;
  private readonly byCode: Map<string, string>;
  private readonly byKey: Map<string, string>;

  constructor(discounts: Discount[] = [], netPrices: NetPrice[] = []) {
    this.discounts = new Map(discounts.map((one) => [`${one.scope} ${one.key}`, one.discountPct]));
    this.byCode = new Map(netPrices.map(({ code, unitPrice }) => [code, unitPrice]));
    this.byKey = new Map(netPrices.map(({ key, unitPrice }) => [key, unitPrice]));
  }

  netPrice({ code, key }: Pick<Article, "code" | "key">): string | undefined {
    return this.byCode.get(code) ?? this.byKey.get(key);
  }

  /** For the article's family, else for its kind, else the general one. A fee has none. */
  discountPct({ family, kind, fee }: Pick<Article, "family" | "kind" | "fee">): string {
    if (fee) return "0";
    // Most accounts have their general discount alone.
    if (this.discounts.size <= 1) return this.discounts.get("general ") ?? "0";
    return (
      this.discounts.get(`family ${family.toUpperCase()}`) ??
      this.discounts.get(`kind ${kind}`) ??
      this.discounts.get("general ") ??
      "0"
    );
  }
}
