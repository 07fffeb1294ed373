"use server";

import { z } from "zod";
import { cancelMail, retryMail } from "@/lib/desk/mail/outbox";
import { action } from "@/lib/entry/web/action";
import * as field from "@/lib/platform/forms/fields";

const one = z.object({ id: field.id });

export const resendMail = action("manager", one, ({ actor, input }) => retryMail(actor, input.id));

export const resendAllMail = action("manager", z.object({}), ({ actor }) => retryMail(actor));

export const dropMail = action("manager", one, ({ actor, input }) => cancelMail(actor, input.id));
