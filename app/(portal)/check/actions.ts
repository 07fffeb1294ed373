"use server";

import { z } from "zod";
import { loadPurpose, purposeQuery } from "@/lib/desk/workbench/purpose";
import { readCheck, typedCheck } from "@/lib/desk/sizing/read-check";
import { accepted } from "@/lib/desk/sizing/read-duty";
import { action } from "@/lib/entry/web/action";
import { href } from "@/lib/formats/url";

const schema = z
  .record(z.string(), z.string())
  .superRefine((posted, context) => void accepted(readCheck(posted), context));

export const submitCheck = action("signedIn", schema, async ({ actor, input }) => {
  const state = { ...typedCheck(input), ...purposeQuery(await loadPurpose(actor, input)) };
  return { redirect: `${href("/check", state)}#answer` };
});
