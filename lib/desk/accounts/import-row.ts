import type { Locale, VatTreatment } from "@/lib/platform/database/generated/enums";
import { titleWords } from "@/lib/formats/files/columns";
import * as field from "@/lib/platform/forms/fields";
import type { Message } from "@/lib/formats/i18n/translator";
import type { AccountField } from "./import-columns";
import type { AccountReader, FamilyField } from "./import-families";
import { accountSchema, addressSchema, contactSchema } from "./schema";

/** An account as a list describes it. Empty text is a value that the row does not give. */
export type AccountValues = Record<AccountField, string>;

const vatWords: Record<VatTreatment, RegExp> = {
  domestic: /^(domestic|national|france|normal)/,
  intraEu: /^(intra|ue$|eu$)/,
  export: /^(export|horsue)/,
};
const localeWords: Record<Locale, RegExp> = {
  en: /^(en([-_]\w\w)?|english|anglais)$/i,
  fr: /^(fr([-_]\w\w)?|french|fran[cç]ais)$/i,
};

/** The account forms' own rules, so that an import can store nothing that a form would refuse. */
const rules: Partial<Record<AccountField, field.Field<unknown>>> = {
  name: accountSchema.shape.name,
  reference: accountSchema.shape.reference,
  vatNumber: accountSchema.shape.vatNumber,
  siret: accountSchema.shape.siret,
  paymentTerms: accountSchema.shape.paymentTerms,
  street: addressSchema.shape.street,
  postcode: addressSchema.shape.postcode,
  city: addressSchema.shape.city,
  country: addressSchema.shape.country,
  contact: contactSchema.shape.name,
  email: contactSchema.shape.email,
  phone: contactSchema.shape.phone,
};

function checked(
  reader: AccountReader,
  name: AccountField | FamilyField,
  text: string,
  rule?: field.Field<unknown>,
): string {
  if (text === "" || !rule) return text;
  const result = rule.safeParse(text);
  if (result.success) return String(result.data);
  return reader.fail(name, (result.error.issues[0] as unknown as { params: Message }).params) ?? "";
}

/** In per cent; empty when the cell is. */
export function readDiscount(reader: AccountReader, name: AccountField | FamilyField): string {
  return checked(reader, name, reader.decimal(name, /\s*%$/) ?? "", field.percent);
}

export function readAccountRow(reader: AccountReader): AccountValues {
  const text = (name: AccountField): string =>
    checked(reader, name, reader.text(name, 1000), rules[name]);
  const choice = (
    name: "vatTreatment" | "locale",
    words: Record<string, RegExp>,
    typed: string,
  ): string => {
    const match = Object.keys(words).find((key) => words[key]?.test(typed));
    if (match || reader.text(name) === "") return match ?? "";
    return (
      reader.fail(name, { key: `files.account.${name}`, values: { text: reader.text(name) } }) ?? ""
    );
  };
  const values = {
    name: text("name"),
    reference: text("reference"),
    vatNumber: text("vatNumber"),
    vatTreatment: choice("vatTreatment", vatWords, titleWords(reader.text("vatTreatment"))),
    siret: checked(reader, "siret", reader.figure("siret"), rules.siret),
    discountPct: readDiscount(reader, "discountPct"),
    beltDiscountPct: readDiscount(reader, "beltDiscountPct"),
    pulleyDiscountPct: readDiscount(reader, "pulleyDiscountPct"),
    bushDiscountPct: readDiscount(reader, "bushDiscountPct"),
    paymentTerms: text("paymentTerms"),
    locale: choice("locale", localeWords, reader.text("locale")),
    salesperson: text("salesperson"),
    street: text("street"),
    postcode: text("postcode"),
    city: text("city"),
    country: text("country"),
    contact: text("contact"),
    email: text("email"),
    phone: text("phone"),
  };
  if (values.name === "") reader.fail("name", { key: "files.account.noName" });
  return values;
}
