"use server";

import { z } from "zod";
import { chooseAccount } from "@/lib/desk/accounts/choose-account";
import { loadPurpose, purposeQuery } from "@/lib/desk/sizing-to-quote/purpose";
import { accepted, readDuty, typedDuty } from "@/lib/desk/sizing/read-duty";
import { recommendDrive } from "@/lib/desk/sizing/sizer";
import { action } from "@/lib/entry/web/action";
import { href } from "@/lib/formats/url";

const schema = z
  .record(z.string(), z.string())
  .transform((posted, context) => ({ posted, duty: accepted(readDuty(posted), context) }));

export const submitDuty = action("signedIn", schema, async ({ actor, input: { posted, duty } }) => {
  const named = posted.account?.trim();
  const account =
    named && actor.role !== "customer" ? await chooseAccount(actor, named) : undefined;
  const purpose = await loadPurpose(actor, { ...posted, account });
  const { onlyPriced } = posted;
  const recommended = await recommendDrive(actor, duty, {
    accountId: purpose.account?.id,
    onlyPriced: Boolean(onlyPriced),
  });
  const state = { ...typedDuty(posted), ...purposeQuery(purpose), onlyPriced };
  return { redirect: `${href("/size", { ...state, drive: recommended?.key })}#answer` };
});
