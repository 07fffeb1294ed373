import type { Transaction } from "@/lib/platform/database/client";

/** Stores a batch of accounts, each with its discounts, billing address and one contact where it has them. */
export async function writeAccounts(tx: Transaction, json: string): Promise<void> {
  await tx.$executeRaw`
    WITH incoming AS (
      SELECT * FROM jsonb_to_recordset(${json}::jsonb) AS incoming (
        id uuid, name text, reference text, "vatNumber" text, "vatTreatment" "VatTreatment",
        "discountPct" numeric, locale "Locale", "salespersonId" uuid,
        siret text, "paymentTerms" text, discounts jsonb,
        "addressId" uuid, street text, postcode text, city text, country text,
        "contactId" uuid, contact text, email text, phone text)
    ), accounts AS (
      INSERT INTO "Account" (id, name, reference, "vatNumber", "vatTreatment", "discountPct", locale,
        "salespersonId", siret, "paymentTerms")
      SELECT id, name, nullif(reference, ''), "vatNumber", "vatTreatment", "discountPct", locale,
        "salespersonId", siret, "paymentTerms"
      FROM incoming
      ON CONFLICT (id) DO UPDATE SET
        name = excluded.name, reference = excluded.reference, "vatNumber" = excluded."vatNumber",
        "vatTreatment" = excluded."vatTreatment", "discountPct" = excluded."discountPct",
        locale = excluded.locale, "salespersonId" = excluded."salespersonId",
        siret = excluded.siret, "paymentTerms" = excluded."paymentTerms"
    ), discounts AS (
      INSERT INTO "AccountDiscount" ("accountId", scope, key, "discountPct")
      SELECT incoming.id, d.scope, d.key, d."discountPct" FROM incoming,
        jsonb_to_recordset(incoming.discounts) AS d (scope "DiscountScope", key text, "discountPct" numeric)
      ON CONFLICT ("accountId", scope, key) DO UPDATE SET "discountPct" = excluded."discountPct"
    ), addresses AS (
      INSERT INTO "Address" (id, "accountId", kind, street, postcode, city, country)
      SELECT "addressId", id, 'billing', street, postcode, city, country FROM incoming WHERE city <> ''
      ON CONFLICT (id) DO UPDATE SET
        street = excluded.street, postcode = excluded.postcode, city = excluded.city, country = excluded.country
    )
    INSERT INTO "Contact" (id, "accountId", name, email, phone)
    SELECT "contactId", id, contact, email, phone FROM incoming WHERE contact <> ''
    ON CONFLICT (id) DO UPDATE SET name = excluded.name, email = excluded.email, phone = excluded.phone`;
}
