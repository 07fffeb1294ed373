import type { ReactNode } from "react";
import { Pulleys } from "@/components/sizing/drive/pulleys";
import { Reasons } from "@/components/sizing/result/no-drive";
import { Total } from "@/components/sizing/drive/total";
import { Empty } from "@/components/ui/empty";
import { Link } from "@/components/ui/link";
import { Table } from "@/components/ui/table";
import type { Staff } from "@/lib/platform/auth/actor";
import { driveAlerts, measure, shownLoadPct } from "@/lib/formats/paper/drive-text";
import { beltName, drivenSpeed } from "@/lib/formats/drawing/drive-figure";
import type { EnquiryReview, ReviewedRow } from "@/lib/desk/enquiries/get-enquiry";
import type { RowContent } from "@/lib/desk/enquiries/row-content";
import { typedValues } from "@/lib/desk/sizing/address";
import { dutyLine } from "@/lib/desk/sizing/duty-words";
import { priceDrive } from "@/lib/desk/catalogue/pricing/price-drive";
import { catalogueFor } from "@/lib/desk/sizing/sizer";
import { href } from "@/lib/formats/url";
import { pageWords } from "@/lib/entry/web/words";

function Outcome({ content }: { content: RowContent }): ReactNode {
  const words = pageWords();
  const { t, f } = words;
  if (content.state === "faulty") {
    return content.problems.map(({ column, problem }, index) => {
      const value = t(problem.key, problem.values);
      return (
        <p key={index} className="text-bad">
          {column ? t("sizing.labelled", { label: column, value }) : value}
        </p>
      );
    });
  }
  if (content.state === "no-drive") {
    return (
      <div className="text-warn">
        <Reasons reasons={content.reasons} />
      </div>
    );
  }
  const { drive } = content;
  const figures = [measure(words, drive.centreMm, "mm"), drivenSpeed(drive, words)];
  if (drive.loadPct !== undefined) {
    figures.push(t("enquiries.load", { load: f.percent(shownLoadPct(drive.loadPct)) }));
  }
  return (
    <>
      <p className="flex flex-wrap items-baseline gap-x-3">
        <span className="code">{beltName(drive)}</span>
        <Pulleys driver={drive.driver.code} driven={drive.driven.code} />
      </p>
      <p className="text-xs text-muted">{figures.join(" · ")}</p>
      {driveAlerts(drive.warnings, words).map(
        ({ text, serious }, index) =>
          serious && (
            <p key={index} className="text-xs text-warn">
              {text}
            </p>
          ),
      )}
    </>
  );
}

interface Props {
  actor: Staff;
  enquiry: EnquiryReview;
}

export async function ReviewTable({ actor, enquiry }: Props): Promise<ReactNode> {
  const words = pageWords();
  const { t, f } = words;
  const { items } = enquiry.rows;
  const { book } = await catalogueFor(actor, enquiry.accountId);
  const sizing = ({ row, content }: ReviewedRow): string =>
    href("/size", {
      ...(content.state === "faulty" ? content.texts : typedValues(content.duty, f)),
      drive: content.state === "sized" ? content.drive.key : undefined,
      ...(enquiry.quotedAt ? { account: enquiry.accountId } : { enquiry: enquiry.id, row }),
    });
  return (
    <Table
      label={t("enquiries.rows")}
      rows={items}
      rowKey={({ row }) => String(row)}
      empty={<Empty text={t("enquiries.noProblems")} />}
      columns={[
        { header: t("enquiries.row"), cell: ({ row }) => row, figure: true, secondary: true },
        {
          header: t("enquiries.asked"),
          cell: ({ name, content }) => (
            <>
              <p className="font-medium wrap-anywhere min-w-16">{name}</p>
              {content.state !== "faulty" && (
                <p className="text-xs text-muted max-md:hidden">{dutyLine(words, content.duty)}</p>
              )}
            </>
          ),
        },
        { header: t("enquiries.outcome"), cell: ({ content }) => <Outcome content={content} /> },
        {
          header: t("sizing.parts.quantity"),
          cell: ({ quantity }) => f.number(quantity),
          figure: true,
          secondary: true,
        },
        {
          header: t("enquiries.each"),
          cell: ({ content }) =>
            content.state === "sized" && <Total price={priceDrive(content.drive, book)} />,
          figure: true,
          secondary: true,
        },
        {
          header: t("common.actions"),
          controls: true,
          cell: (row) => (
            <Link href={sizing(row)} className="button button-quiet whitespace-nowrap">
              {t(row.content.state === "sized" ? "enquiries.open" : "enquiries.mend")}
              <span className="sr-only"> {row.name}</span>
            </Link>
          ),
        },
      ]}
    />
  );
}
