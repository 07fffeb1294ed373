import { z } from "zod";
import { AddressKind, VatTreatment } from "@/lib/platform/database/generated/enums";
import * as field from "@/lib/platform/forms/fields";
import { locales } from "@/lib/formats/i18n/locales";

export const vatTreatments = Object.values(VatTreatment);
export const addressKinds = Object.values(AddressKind);

export const maxNameLength = 200;

/** An establishment's 14 digits, or the 9 of its company's SIREN. */
const siret = field.text(30).transform((text, context) => {
  const digits = text.replace(/[\s.-]/g, "");
  return /^\d{9}(?:\d{5})?$/.test(digits)
    ? digits
    : field.refuse(context, { key: "accounts.siretInvalid" });
});

export const accountSchema = z
  .object({
    name: field.text(maxNameLength),
    reference: field.optional(field.text(50), null),
    siret: field.optional(siret, ""),
    vatNumber: field.optional(field.text(30), ""),
    vatTreatment: field.choice(vatTreatments),
    discountPct: field.optional(field.percent, "0"),
    paymentTerms: field.optional(field.paragraph(1000), ""),
    locale: field.choice(locales),
    salespersonId: field.optional(field.id, null),
  })
  .superRefine((account, context) => {
    if (account.vatTreatment === "intraEu" && !account.vatNumber) {
      field.refuse(context, { key: "accounts.vatNumberNeeded" }, "vatNumber");
    }
  });

export const addressSchema = z.object({
  kind: field.choice(addressKinds),
  street: field.paragraph(300),
  postcode: field.optional(field.text(20), ""),
  city: field.text(100),
  country: field.optional(field.text(100), ""),
});

export const contactSchema = z.object({
  name: field.text(),
  email: field.optional(field.email, ""),
  phone: field.optional(field.text(40), ""),
});

export type AccountInput = z.output<typeof accountSchema>;
export type AddressInput = z.output<typeof addressSchema>;
export type ContactInput = z.output<typeof contactSchema>;
