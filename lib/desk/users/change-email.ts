import { getCompany } from "@/lib/desk/company/company";
import { queueMail } from "@/lib/desk/mail/queue-mail";
import type { Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { onDuplicate } from "@/lib/platform/database/conflict";
import { found, UserError } from "@/lib/formats/errors";
import type { Outcome } from "@/lib/platform/forms/state";
import { translator } from "@/lib/formats/i18n/translator";
import { endAccess, reachOf } from "./reach";
import { sendLink } from "./send-link";

/**
 * Whoever reads the old mailbox loses every session and link. A pending invitation goes to the new
 * address; a user who has a password keeps it, and is told at the old one.
 */
export function changeEmail(actor: Staff, id: string, email: string): Promise<Outcome> {
  return db
    .$transaction(async (tx): Promise<Outcome> => {
      const where = { id, ...reachOf(actor) };
      const before = found(await tx.user.findFirst({ where }));
      if (before.email === email) throw new UserError("users.email.same", {}, "email");
      const user = found((await tx.user.updateManyAndReturn({ where, data: { email } }))[0]);
      await endAccess(tx, id);
      if (user.active && !user.passwordHash) return sendLink(tx, user);
      const values = { name: user.name, email, company: (await getCompany(tx)).name };
      if (user.active) {
        const t = translator(user.locale);
        await queueMail(tx, {
          recipient: before.email,
          subject: t("users.email.mailSubject", values),
          body: t("users.email.mailBody", values),
        });
      }
      return { notice: { key: "users.email.changed", values } };
    })
    .catch(onDuplicate(new UserError("users.emailTaken", {}, "email")));
}
