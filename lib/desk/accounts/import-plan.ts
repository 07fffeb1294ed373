import { randomUUID } from "node:crypto";
import { getCompany } from "@/lib/desk/company/company";
import type { Transaction } from "@/lib/platform/database/client";
import type {
  Account,
  AccountDiscount,
  Address,
  Contact,
} from "@/lib/platform/database/generated/client";
import { RowReader } from "@/lib/formats/files/row-reader";
import { formatter } from "@/lib/formats/i18n/format";
import type { Locale } from "@/lib/formats/i18n/locales";
import { compare, inBatches, type Change, type Plan } from "@/lib/platform/import-plan";
import { fold } from "@/lib/formats/input/fold";
import { titleLanguage } from "./import-columns";
import { familiesText, newDiscounts, storedPct } from "./import-discounts";
import {
  placedFamilies,
  unplacedDiscounts,
  type AccountReader as Reader,
  type AccountTable,
} from "./import-families";
import { readAccountRow, type AccountValues } from "./import-row";
import { writeAccounts } from "./import-write";
import { usualVatTreatment } from "./vat";

type Stored = Account & { addresses: Address[]; contacts: Contact[]; discounts: AccountDiscount[] };

/** Finds a row's account by customer number, else by name among those that no other number claims. */
function accountFinder(
  accounts: Stored[],
): (reader: Reader, row: AccountValues) => Stored | undefined {
  const byReference = new Map(accounts.map((account) => [account.reference, account]));
  const byName = new Map<string, Stored[]>();
  for (const account of accounts) {
    byName.set(fold(account.name), [...(byName.get(fold(account.name)) ?? []), account]);
  }
  return (reader, { name, reference }) => {
    const numbered = byReference.get(reference);
    if (numbered) return numbered;
    const named =
      byName.get(fold(name))?.filter((account) => !reference || !account.reference) ?? [];
    return named.length > 1 ? reader.fail("name", { key: "files.account.sameName" }) : named[0];
  };
}

function storedValues(account: Stored, salesperson: string, contact?: Contact): AccountValues {
  const { street = "", postcode = "", city = "", country = "" } = account.addresses[0] ?? {};
  const { name, vatNumber, vatTreatment, locale, siret, paymentTerms, discounts } = account;
  return {
    ...{ name, reference: account.reference ?? "", vatNumber, vatTreatment, locale, salesperson },
    ...{ discountPct: account.discountPct.toFixed(), street, postcode, city, country },
    ...{ siret, paymentTerms },
    beltDiscountPct: storedPct(discounts, "kind", "belt"),
    pulleyDiscountPct: storedPct(discounts, "kind", "pulley"),
    bushDiscountPct: storedPct(discounts, "kind", "bush"),
    ...{ contact: contact?.name ?? "", email: contact?.email ?? "", phone: contact?.phone ?? "" },
  };
}

function checkWhole(reader: Reader, values: AccountValues): void {
  if (values.vatTreatment === "intraEu" && !values.vatNumber) {
    reader.fail("vatTreatment", { key: "accounts.vatNumberNeeded" });
  }
  if ((values.street || values.postcode || values.city) && !(values.street && values.city)) {
    reader.fail(values.city ? "street" : "city", { key: "files.account.partialAddress" });
  }
}

/**
 * An empty cell leaves the stored value as it is. Unless told, a new account takes the file's
 * language and the VAT treatment usual for its country. The preview is worded in `previewLocale`.
 */
export async function planAccounts(
  table: AccountTable,
  tx: Transaction,
  previewLocale: Locale,
): Promise<Plan> {
  const company = await getCompany(tx);
  const locale = titleLanguage(table.titles) ?? company.locale;
  const { percent } = formatter(previewLocale, company);
  const families = placedFamilies(table);
  const include = {
    addresses: { where: { kind: "billing" as const } },
    contacts: true,
    discounts: true,
  };
  const find = accountFinder(await tx.account.findMany({ include }));
  const staff = await tx.user.findMany({
    where: { accountId: null },
    select: { id: true, name: true, email: true },
  });
  const firstRows = new Map<string, number>();
  const problems = unplacedDiscounts(table);
  const changes: Change[] = [];
  const records: object[] = [];
  let unchanged = 0;
  for (const source of table.rows) {
    const reader = new RowReader(table, source);
    const row = readAccountRow(reader);
    const account = find(reader, row);
    const discounts = newDiscounts(reader, row, families, account?.discounts);
    const sellers = staff.filter(({ id, name, email }) =>
      row.salesperson
        ? [fold(name), email].includes(fold(row.salesperson))
        : id === account?.salespersonId,
    );
    if (row.salesperson && sellers.length !== 1) {
      reader.fail("salesperson", {
        key: "files.account.salesperson",
        values: { text: row.salesperson },
      });
    }
    const contactName = row.contact || (row.email || row.phone ? row.name : "");
    const contact = account?.contacts.find(
      ({ name, email }) =>
        fold(name) === fold(contactName) || (email !== "" && email === row.email),
    );
    const formerSeller = staff.find(({ id }) => id === account?.salespersonId)?.name ?? "";
    const before = account && storedValues(account, formerSeller, contact);
    const given = Object.fromEntries(Object.entries(row).filter(([, value]) => value !== ""));
    const after: AccountValues = {
      ...(before ?? {
        ...row,
        vatTreatment: usualVatTreatment(row, company),
        discountPct: "0",
        locale,
      }),
      ...given,
      salesperson: sellers[0]?.name ?? "",
      contact: row.contact || (contact?.name ?? contactName),
    };
    checkWhole(reader, after);
    const keys = [account?.id, row.reference ? `#${row.reference}` : `=${fold(row.name)}`];
    const first = keys.map((key) => firstRows.get(key ?? "")).find(Boolean);
    if (first) reader.fail("name", { key: "files.account.duplicate", values: { first } });
    problems.push(...reader.problems);
    if (reader.problems.length > 0) continue;
    for (const key of keys) if (key) firstRows.set(key, source.row);
    const { name, ...details } = after;
    const change = compare(
      source.row,
      name,
      before && { ...before, familyDiscounts: familiesText(discounts, "storedPct", percent) },
      {
        ...(before ? after : details),
        familyDiscounts: familiesText(discounts, "discountPct", percent),
      },
    );
    if (!change) {
      unchanged++;
      continue;
    }
    changes.push(change);
    records.push({
      ...after,
      discounts,
      id: account?.id ?? randomUUID(),
      salespersonId: sellers[0]?.id,
      addressId: account?.addresses[0]?.id ?? randomUUID(),
      contactId: contact?.id ?? randomUUID(),
    });
  }
  return {
    changes,
    unchanged,
    problems,
    absent: 0,
    write: (tx, progress) => inBatches(records, (json) => writeAccounts(tx, json), progress),
  };
}
