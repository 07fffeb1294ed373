import type { NewMail } from "@/lib/desk/mail/queue-mail";
import { notifyStaff, portalLink } from "@/lib/desk/users/notify";
import type { Transaction } from "@/lib/platform/database/client";

type Notice =
  | "accepted"
  | "declined"
  | "quantitiesAsked"
  | "question"
  | "approvalAsked"
  | "approved"
  | "approvalRefused"
  | "referenceCorrected";

interface News extends Pick<NewMail, "quoteId" | "confirms" | "replyTo"> {
  /** Who did it, and what they wrote. */
  name: string;
  byLink?: boolean;
  detail: string;
  /** Without it, the quote's salesperson. */
  to?: string[];
  except?: string | undefined;
}

/** Tells staff what has happened to a quote. */
export async function tellOfQuote(
  tx: Transaction,
  id: string,
  notice: Notice,
  { name, byLink, detail, to, except, ...mail }: News,
  now: Date,
): Promise<void> {
  const { account, ownerId, number, revision, title, netTotal, quantities, lostReason } =
    await tx.quote.findUniqueOrThrow({
      where: { id },
      include: { account: { select: { name: true } } },
    });
  await notifyStaff(
    tx,
    { to: to ?? [ownerId], except },
    ({ t, f }) => {
      const values = {
        name: byLink ? t("replies.byLink", { name }) : name,
        ...{ detail, title, revision, number: number ?? "", account: account.name },
        total: f.money(netTotal),
        inPart: String(quantities.length > 0),
        why: lostReason ? t(`quotes.lostReason.${lostReason}`) : "",
        detailed: String(detail !== ""),
        link: portalLink(`/quotes/${id}`),
      };
      return {
        ...mail,
        subject: t(`notices.${notice}.subject`, values),
        body: t(`notices.${notice}.body`, values),
      };
    },
    now,
  );
}
