"use server";

import { z } from "zod";
import { dismissRequest } from "@/lib/desk/designs/quote-requests";
import * as field from "@/lib/platform/forms/fields";
import { action } from "@/lib/entry/web/action";

export const dismissQuoteRequest = action("staff", z.object({ id: field.id }), ({ actor, input }) =>
  dismissRequest(actor, input.id),
);
