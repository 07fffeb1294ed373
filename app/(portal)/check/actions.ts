"use server";

import { z } from "zod";
import { accountToSaveTo } from "@/lib/desk/designs/destination";
import { optionKinds } from "@/lib/desk/savings/option";
import { readTariffChoice, tariffFields, tariffQuery } from "@/lib/desk/savings/tariff";
import { loadPurpose, purposeQuery, type Purpose } from "@/lib/desk/sizing-to-quote/purpose";
import { quoteOption } from "@/lib/desk/sizing-to-quote/quote-option";
import { readCheck, typedCheck } from "@/lib/desk/sizing/read-check";
import { accepted } from "@/lib/desk/sizing/read-duty";
import { action } from "@/lib/entry/web/action";
import { UserError } from "@/lib/formats/errors";
import { href, oneOf, type Query } from "@/lib/formats/url";
import * as field from "@/lib/platform/forms/fields";

function checkHref(query: Query, purpose: Purpose, choice = readTariffChoice(query)): string {
  return href("/check", { ...typedCheck(query), ...purposeQuery(purpose), ...tariffQuery(choice) });
}

const schema = z
  .record(z.string(), z.string())
  .superRefine((posted, context) => void accepted(readCheck(posted), context));

export const submitCheck = action("signedIn", schema, async ({ actor, input }) => {
  return { redirect: `${checkHref(input, await loadPurpose(actor, input))}#answer` };
});

/** The query of the page that a form is on. */
const state = field
  .paragraph(10_000)
  .transform((text) => Object.fromEntries(new URLSearchParams(text)));

export const submitTariff = action(
  "signedIn",
  z.object({ state, ...tariffFields }),
  async ({ actor, input: { state, ...choice } }) => ({
    redirect: `${checkHref(state, await loadPurpose(actor, state), choice)}#improve`,
  }),
);

/** Quotes the option whose button was pressed. With none, it shows the named account's prices. */
export const submitOption = action(
  "signedIn",
  z.object({
    state,
    account: field.optional(field.text(500), ""),
    option: field.optional(field.text(), ""),
  }),
  async ({ actor, input: { state, account, option }, ...words }) => {
    const purpose = await loadPurpose(actor, { ...state, account: undefined });
    const accountOf = async (): Promise<string> =>
      purpose.account?.id ?? accountToSaveTo(actor, account);
    if (!option) {
      const priced = await loadPurpose(actor, {
        ...state,
        account: account && (await accountOf()),
      });
      return { redirect: `${checkHref(state, priced)}#improve` };
    }
    const [name, key = ""] = option.split(" ");
    const [read, kind] = [readCheck(state), oneOf(optionKinds, name)];
    if (!read.ok || !kind) throw new UserError("savings.changed");
    const chosen = {
      accountId: await accountOf(),
      existing: read.value,
      kind,
      key,
      machineId: purpose.forMachine?.id,
    };
    return { redirect: await quoteOption(actor, chosen, words) };
  },
);
