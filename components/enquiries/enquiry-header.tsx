import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import type { EnquiryHead } from "@/lib/desk/enquiries/get-enquiry";
import { pageWords } from "@/lib/entry/web/words";

interface Props {
  enquiry: EnquiryHead;
  /** In place of the file's name. */
  title?: string;
  children?: ReactNode;
}

export function EnquiryHeader({ enquiry, title, children }: Props): ReactNode {
  const { t, f } = pageWords();
  const { fileName, account, createdAt, quoteId, unread } = enquiry;
  return (
    <>
      <PageHeader
        title={title ?? fileName}
        lead={`${title ? fileName : account.name} · ${f.dateTime(createdAt)}`}
        back={{ href: "/enquiries", label: t("common.nav.enquiries") }}
      >
        {children}
        {quoteId && (
          <ButtonLink href={`/quotes/${quoteId}`} variant="primary">
            {t("enquiries.openQuote")}
          </ButtonLink>
        )}
      </PageHeader>
      {unread.map(({ key, values }) => (
        <Notice key={key} tone="warn">
          {t(key, values)}
        </Notice>
      ))}
    </>
  );
}
