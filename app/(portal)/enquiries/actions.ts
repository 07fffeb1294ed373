"use server";

import { z } from "zod";
import { chooseAccount } from "@/lib/desk/accounts/choose-account";
import { getEnquiryHead } from "@/lib/desk/enquiries/get-enquiry";
import { takeOverSurvey } from "@/lib/desk/enquiries/keep-machines";
import { mendRow } from "@/lib/desk/enquiries/mend-row";
import { quoteEnquiry } from "@/lib/desk/enquiries/quote-enquiry";
import { quoteSite } from "@/lib/desk/enquiries/quote-site";
import { setSiteTariff } from "@/lib/desk/enquiries/site-report";
import { tariffFields } from "@/lib/desk/savings/tariff";
import { uploadEnquiry } from "@/lib/desk/enquiries/upload-enquiry";
import { MAX_FILE_MB } from "@/lib/formats/files/limits";
import * as field from "@/lib/platform/forms/fields";
import { driveCount, sourceField } from "@/lib/desk/sizing/save-fields";
import { action } from "@/lib/entry/web/action";

export const submitEnquiry = action(
  "staff",
  z.object({ account: field.text(500), file: field.file(MAX_FILE_MB) }),
  async ({ actor, input: { account, file }, ...words }) => {
    const accountId = await chooseAccount(actor, account);
    const upload = {
      accountId,
      fileName: file.name,
      bytes: new Uint8Array(await file.arrayBuffer()),
    };
    return { redirect: `/enquiries/${await uploadEnquiry(actor, upload, words)}` };
  },
);

export const submitRow = action(
  "staff",
  z.object({
    enquiry: field.id,
    row: field.integer(1, 99_999_999),
    name: field.text(),
    quantity: driveCount,
    source: sourceField,
  }),
  async ({ actor, input: { enquiry, ...row } }) => {
    await mendRow(actor, { enquiryId: enquiry, ...row });
    return { redirect: `/enquiries/${enquiry}` };
  },
);

/** A survey's form is `ticking`: it says which rows, and whether with spares. */
export const submitEnquiryQuote = action(
  "staff",
  field.grouped(
    ["row"],
    z.object({
      id: field.id,
      title: field.text(),
      ticking: field.checkbox,
      spares: field.checkbox,
      row: z.record(z.string(), field.checkbox),
    }),
  ),
  async ({ actor, input: { id, title, ticking, spares, row } }) => {
    const choice = { title, ...(ticking && { spares, rows: Object.keys(row).map(Number) }) };
    const { survey } = await getEnquiryHead(actor, id);
    return {
      redirect: `/quotes/${await (survey ? quoteSite(actor, id, choice) : quoteEnquiry(actor, id, title))}`,
    };
  },
);

export const keepSurveyMachines = action(
  "staff",
  z.object({ id: field.id, site: field.optional(field.text(), "") }),
  ({ actor, input }) => takeOverSurvey(actor, input.id, input.site),
);

export const submitSiteTariff = action(
  "staff",
  z.object({ id: field.id, ...tariffFields }),
  ({ actor, input: { id, ...choice } }) => setSiteTariff(actor, id, choice),
);
