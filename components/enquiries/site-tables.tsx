import { Checkbox } from "@/components/form/fields";
import type { ReactNode } from "react";
import { Total } from "@/components/sizing/drive/total";
import { Badge } from "@/components/ui/badge";
import { Link } from "@/components/ui/link";
import { Table } from "@/components/ui/table";
import type { Tone } from "@/components/ui/tone";
import type { SiteDrive, SiteReport } from "@/lib/desk/enquiries/site-report";
import type { Standing } from "@/lib/desk/enquiries/site-rules";
import { rowWords } from "@/lib/desk/enquiries/site-words";
import { checkFieldsOf } from "@/lib/desk/enquiries/survey-row";
import { tariffQuery } from "@/lib/desk/savings/tariff";
import { typedValues } from "@/lib/desk/sizing/address";
import { pageWords } from "@/lib/entry/web/words";
import type { Formatter } from "@/lib/formats/i18n/format";
import { href, type Query } from "@/lib/formats/url";

const tones: Record<Standing, Tone> = {
  overloaded: "bad",
  improvable: "accent",
  sound: "good",
  unrated: "warn",
  faulty: "warn",
};

/** The first line stands out. */
function Lines({ lines: [first, ...rest], lead }: { lines: string[]; lead: string }): ReactNode {
  return (
    <>
      {first && <p className={lead}>{first}</p>}
      {rest.map((line) => (
        <p key={line} className="text-xs text-muted">
          {line}
        </p>
      ))}
    </>
  );
}

function checkFields({ content, present }: SiteDrive, f: Formatter): Query {
  if (content.state === "faulty") return checkFieldsOf(content.texts);
  const typed = typedValues(content.existing, f);
  if (!present?.drive.usPulleys) return { ...typed, from: "measured" };
  // Only their codes tell US pulleys from metric ones.
  const { driver, driven, belt } = present.drive;
  return { ...typed, driverCode: driver.code, drivenCode: driven.code, beltCode: belt.code };
}

interface Props {
  report: SiteReport;
  drives: SiteDrive[];
  /** Nothing starts ticked. Otherwise, each drive that has a proposal. */
  blank: boolean;
}

export function DriveTable({ report, drives, blank }: Props): ReactNode {
  const words = pageWords();
  const { t, f } = words;
  const { enquiry, tariff } = report;
  const checking = (drive: SiteDrive): string =>
    href("/check", {
      ...checkFields(drive, f),
      ...(enquiry.quotedAt
        ? { account: enquiry.accountId, for: drive.machineId ?? undefined }
        : { enquiry: enquiry.id, row: drive.row }),
      ...tariffQuery({ daysPerYear: tariff.daysPerYear, energyPrice: tariff.pricePerKwh }),
    });
  return (
    <Table
      label={`${t("savings.site.drives")} ${drives[0]?.site ?? ""}`.trim()}
      rows={drives.map((drive) => ({ ...drive, texts: rowWords(words, drive) }))}
      rowKey={({ row }) => String(row)}

      columns={[
        {
          header: t("enquiries.row"),
          cell: ({ row, name, site, standing, proposal }) =>
            standing === "faulty" ? (
              row
            ) : (
              <div className="flex items-center gap-1.5">
                <Checkbox
                  name={`row.${row}`}
                  label={t("machines.survey.tick", { name: `${site} ${name}`.trim() })}
                  labelHidden
                  checked={!blank && Boolean(proposal)}
                />
                <span className="max-md:hidden">{row}</span>
              </div>
            ),
        },
        {
          header: t("savings.site.drive"),
          cell: (row) => (
            <div className="grid justify-items-start gap-0.5">
              <Link href={checking(row)} className="link font-medium wrap-anywhere">
                {row.quantity > 1 && `${f.number(row.quantity)} × `}
                {row.name}
              </Link>
              <Badge tone={tones[row.standing]}>{t(`savings.site.standing.${row.standing}`)}</Badge>
              <p className="text-xs text-muted">{row.texts.running}</p>
              <div className="md:hidden">
                <Lines lines={row.texts.found} lead="text-xs" />
              </div>
            </div>
          ),
        },
        {
          header: t("savings.site.found"),
          cell: ({ texts }) => <Lines lines={texts.found} lead="code" />,
          secondary: true,
        },
        {
          header: t("savings.site.proposal"),
          cell: (row) => (
            <div className="max-w-sm">
              <Lines lines={row.texts.proposal} lead="font-medium" />
              {row.texts.problems.map((text, index) => (
                <p key={index} className="text-xs wrap-anywhere text-bad">
                  {text}
                </p>
              ))}
              {row.standing === "faulty" && !enquiry.quotedAt && (
                <Link href={checking(row)} className="button button-secondary mt-1">
                  {t("enquiries.mend")}
                  <span className="sr-only"> {row.name}</span>
                </Link>
              )}
              <div className="md:hidden">
                <Lines lines={row.texts.saving} lead="pt-1 text-xs font-medium" />
                {row.proposal && <Total price={row.proposal.price} />}
              </div>
            </div>
          ),
        },
        {
          header: t("savings.site.saved"),
          cell: ({ texts }) => <Lines lines={texts.saving} lead="font-medium" />,
          figure: true,
          secondary: true,
        },
        {
          header: t("enquiries.each"),
          cell: ({ proposal }) => proposal && <Total price={proposal.price} />,
          figure: true,
          secondary: true,
        },
      ]}
    />
  );
}
