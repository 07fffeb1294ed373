import type { ReactNode } from "react";
import { PartCodes } from "@/components/designs/part-codes";
import { QuoteStatusBadge } from "@/components/quotes/status-badge";
import { Badge } from "@/components/ui/badge";
import { Row } from "@/components/ui/rows";
import type { Actor } from "@/lib/platform/auth/actor";
import type { DesignBrief, QuoteBrief } from "@/lib/desk/home/briefs";
import type { QuestionNote } from "@/lib/desk/home/questions";
import { soonDays, type DesignNote, type OrderNote } from "@/lib/desk/home/to-do";
import { daysBetween } from "@/lib/formats/days";
import type { Words } from "@/lib/formats/i18n/words";

interface RecordRows {
  withStatus(quote: QuoteBrief): ReactNode;
  withDate(quote: QuoteBrief): ReactNode;
  approved(quote: QuoteBrief): ReactNode;
  withExpiry(quote: QuoteBrief): ReactNode;
  design(design: DesignBrief): ReactNode;
  orderRequest(note: OrderNote): ReactNode;
  question(note: QuestionNote): ReactNode;
  note(note: DesignNote & { quantity?: number }, controls?: ReactNode): ReactNode;
}

/** Two facts on one line. The second, such as a quote number, is never split. */
export function dotted(first: string | false, second: string | null): ReactNode {
  return (
    <>
      {first}
      {first && second && " · "}
      <span className="inline-block">{second}</span>
    </>
  );
}

/** How quotes, designs and comments read in a short list. A customer is not told their own name. */
export function recordRows(
  actor: Actor,
  { t, f }: Omit<Words, "locale">,
  today: string,
  nameAccounts = actor.role !== "customer",
): RecordRows {
  const small = (text: string): ReactNode => <span className="text-xs text-muted">{text}</span>;
  const excerpt = (text: string): ReactNode => (
    <p className="line-clamp-2 min-w-0 border-l-2 border-line pl-2 text-ink/80">{text}</p>
  );
  const quote = (
    { id, title, number, accountName, net }: QuoteBrief,
    mark: ReactNode,
  ): ReactNode => (
    <Row
      key={id}
      href={`/quotes/${id}`}
      title={title}
      detail={dotted(nameAccounts && accountName, number)}
      aside={
        <>
          <span className="font-medium">{f.money(net)}</span>
          {mark}
        </>
      }
    />
  );
  return {
    withStatus: (one) => quote(one, <QuoteStatusBadge status={one.status} />),
    withDate: (one) => quote(one, small(f.date(new Date(one.updatedAt)))),
    approved: (one) => quote(one, <Badge tone="good">{t("home.approvedMark")}</Badge>),
    withExpiry(one) {
      const lastDay = one.validUntil ?? today;
      const days = daysBetween(today, lastDay);
      if (days > soonDays) return quote(one, small(t("home.until", { day: f.day(lastDay) })));
      return quote(one, <Badge tone="warn">{t("home.daysLeft", { days })}</Badge>);
    },
    design: ({ id, name, accountName, partCodes, archived }) => (
      <Row
        key={id}
        href={`/designs/${id}`}
        title={name}
        detail={
          <span className="mt-0.5 flex flex-wrap items-center gap-x-3 gap-y-1">
            {nameAccounts && accountName}
            <PartCodes codes={partCodes} />
          </span>
        }
        aside={archived && <Badge>{t("home.archived")}</Badge>}
      />
    ),
    orderRequest: ({ quoteId, number, accountName, authorName, text, createdAt }) => (
      <Row
        key={`${createdAt} ${text}`}
        href={quoteId ? `/quotes/${quoteId}` : undefined}
        title={text.replaceAll("\n", ", ")}
        detail={dotted(nameAccounts ? `${accountName} · ${authorName}` : authorName, number)}
        aside={small(f.date(new Date(createdAt)))}
      />
    ),
    question: ({ id, quoteId, title, number, accountName, authorName, text, createdAt }) => (
      <Row
        key={id}
        href={`/quotes/${quoteId}#questions`}
        title={title}
        detail={dotted(nameAccounts ? `${accountName} · ${authorName}` : authorName, number)}
        aside={small(f.date(new Date(createdAt)))}
      >
        {excerpt(text)}
      </Row>
    ),
    note: ({ id, designId, designName, quantity, text, ...who }, controls) => (
      <Row
        key={id}
        href={`/designs/${designId}`}
        title={quantity ? `${f.number(quantity)} × ${designName}` : designName}
        detail={dotted(nameAccounts && who.accountName, who.authorName)}
        aside={small(f.date(new Date(who.createdAt)))}
      >
        {(text || controls) && (
          <div className="flex items-center justify-between gap-4">
            {excerpt(text)}
            <div className="relative -mr-2 shrink-0">{controls}</div>
          </div>
        )}
      </Row>
    ),
  };
}
