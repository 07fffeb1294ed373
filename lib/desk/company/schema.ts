import { z } from "zod";
import * as field from "@/lib/platform/forms/fields";
import { locales } from "@/lib/formats/i18n/locales";
import { templateFault } from "./mail-template";
import { currencies } from "./settings";
import { timeZones } from "./time-zones";

const line = field.optional(field.text(100), "");
const wording = field.optional(field.paragraph(1000), "");

export const identitySchema = z.object({
  name: field.text(),
  legalForm: line,
  capital: line,
  office: field.optional(field.paragraph(300), ""),
  siren: line,
  rcsTown: line,
  vatNumber: line,
  phone: line,
  email: field.email,
  locale: field.choice(locales),
});

export const quotingSchema = z.object({
  currency: field.choice(currencies),
  timeZone: field.choice(timeZones),
  vatRatePct: field.percent,
  quotePrefix: field
    .text(10)
    .transform((text, context) =>
      /^[a-z\d]+$/i.test(text)
        ? text.toUpperCase()
        : field.refuse(context, { key: "settings.quotes.prefixHint" }),
    ),
  validityDays: field.integer(1, 365),
  followUpDays: field.optional(field.integer(1, 365), undefined),
  autoRemind: field.checkbox,
  approvalThresholdPct: field.percent,
  approvalLeewayPct: field.optional(field.percent, "0"),
  marginFloorPct: field.optional(field.percent, null),
  preferStock: field.checkbox,
});

export const sizingSchema = z.object({
  reservePct: field.optional(field.percentUpTo(50), "0"),
  energyPricePerKwh: field.optional(field.decimal(0.0001, 1000, 4), null),
});

export const termsSchema = z.object({
  locale: field.choice(locales),
  paymentTerms: wording,
  deliveryTerms: wording,
  intraEuMention: field.paragraph(1000),
  exportMention: field.paragraph(1000),
  mailTemplate: field.optional(
    field.paragraph(3000).transform((text, context) => {
      const fault = templateFault(text);
      return fault ? field.refuse(context, fault) : text;
    }),
    "",
  ),
});
