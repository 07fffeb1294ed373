import { getCompany } from "@/lib/desk/company/company";
import { record } from "@/lib/desk/quotes/base/history";
import { lockOpen } from "@/lib/desk/quotes/base/open-quote";
import { addDays, dayIn } from "@/lib/formats/days";
import { UserError } from "@/lib/formats/errors";
import type { Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";

interface Call {
  note: string;
  /** A day, or none for a quote that needs no more chasing. */
  next: string | "inAWeek" | null;
}

/** Notes a call, for staff only, and sets the day of the next. */
export function noteCall(
  actor: Staff,
  id: string,
  { note, next }: Call,
  now = new Date(),
): Promise<void> {
  return db.$transaction(async (tx) => {
    const { quote } = await lockOpen(tx, actor, id, { evenExpired: true }, now);
    const today = dayIn((await getCompany(tx)).timeZone, now);
    const day = next === "inAWeek" ? addDays(today, 7) : next;
    const followUpOn = day ? new Date(day) : null;
    const moved = followUpOn?.getTime() !== quote.followUpOn?.getTime();
    if (day && moved && day < today) throw new UserError("chasing.pastDay", {}, "followUpOn");
    await tx.quote.update({ where: { id }, data: { followUpOn } });
    if (note) await record(tx, actor, { quoteId: id, kind: "called", detail: note }, now);
  });
}
