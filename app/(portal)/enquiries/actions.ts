"use server";

import { z } from "zod";
import { chooseAccount } from "@/lib/desk/accounts/choose-account";
import { getEnquiryHead } from "@/lib/desk/enquiries/get-enquiry";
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

export const submitEnquiryQuote = action(
  "staff",
  z.object({ id: field.id, title: field.text() }),
  async ({ actor, input: { id, title } }) => {
    const quote = (await getEnquiryHead(actor, id)).survey ? quoteSite : quoteEnquiry;
    return { redirect: `/quotes/${await quote(actor, id, title)}` };
  },
);

export const submitSiteTariff = action(
  "staff",
  z.object({ id: field.id, ...tariffFields }),
  ({ actor, input: { id, ...choice } }) => setSiteTariff(actor, id, choice),
);
