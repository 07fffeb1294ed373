import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { Table, type Column } from "@/components/ui/table";
import { measure, shownLoadPct } from "@/lib/formats/paper/drive-text";
import { beltName, drivenSpeed } from "@/lib/formats/drawing/drive-figure";
import type { Drive } from "@/lib/engine";
import { warningTexts } from "@/lib/formats/i18n/engine-text";
import type { Words } from "@/lib/formats/i18n/words";
import { envelopeText, speedError } from "@/lib/desk/sizing/drive-facts";
import type { Answer } from "@/lib/desk/sizing/find-drives";
import type { Query } from "@/lib/formats/url";
import { view } from "@/lib/entry/web/view";
import { Total } from "./total";

/** The id of the form that the rows' checkboxes belong to. */
export const compareForm = "compare";

interface Props {
  label: string;
  drives: Drive[];
  answer: Answer;
  compared: string[];
  to: (changes: Query) => string;
  /** Shown over a drive's codes. */
  tag?: (drive: Drive) => ReactNode;
  empty?: ReactNode;
}

function Stacked({ top, under }: { top: ReactNode; under?: ReactNode }): ReactNode {
  return (
    <>
      <span className="block">{top}</span>
      {under && <span className="block text-xs text-muted">{under}</span>}
    </>
  );
}

export function Pulleys({ drive }: { drive: Drive }): ReactNode {
  return (
    <span className="text-xs text-muted">
      <span className="code">{drive.driver.code}</span>
      <span className="px-0.5"> → </span>
      <span className="code">{drive.driven.code}</span>
    </span>
  );
}

function fullName(drive: Drive): string {
  return `${beltName(drive)}, ${drive.driver.code}, ${drive.driven.code}`;
}

function SeriousMark({ drive, words }: { drive: Drive; words: Words }): ReactNode {
  const serious = drive.warnings.filter((warning) => warning.serious);
  if (serious.length === 0) return null;
  const text = warningTexts(words.t, serious)
    .map((one) => one.text)
    .join(" ");
  return (
    <span role="img" aria-label={text} title={text} className="text-warn">
      <TriangleAlert aria-hidden className="size-3.5" />
    </span>
  );
}

function figureColumns(words: Words, { priceOf }: Answer): Column<Drive>[] {
  const { t, f } = words;
  const minor: Pick<Column<Drive>, "header" | "cell">[] = [
    {
      header: t("sizing.table.centres"),
      cell: (drive) => (
        <Stacked top={`${f.fixed(drive.centreMm, 1)}\u00a0mm`} under={envelopeText(words, drive)} />
      ),
    },
    {
      header: t("sizing.table.speed"),
      cell: (drive) => <Stacked top={drivenSpeed(drive, words)} under={speedError(words, drive)} />,
    },
    {
      header: t("sizing.table.shaftLoad"),
      cell: ({ installation }) => measure(words, installation?.shaftLoadN, "N", 0) || "–",
    },
    {
      header: t("sizing.facts.load"),
      cell: ({ loadPct }) => (loadPct === undefined ? "–" : f.percent(shownLoadPct(loadPct))),
    },
  ];
  return [
    ...minor.map((column) => ({ ...column, figure: true, secondary: true })),
    {
      header: t("sizing.price"),
      cell: (drive) => (
        <span className="font-medium">
          <Total price={priceOf(drive)} />
        </span>
      ),
      figure: true,
    },
  ];
}

export async function DriveTable(props: Props): Promise<ReactNode> {
  const { label, drives, answer, compared, to, tag, empty } = props;
  const words = await view();
  const { t } = words;
  const choose: Column<Drive> = {
    header: t("sizing.table.drive"),
    cell: (drive) => (
      <div className="flex items-center gap-3">
        <input
          type="checkbox"
          form={compareForm}
          name="compare"
          value={drive.key}
          defaultChecked={compared.includes(drive.key)}
          aria-label={t("sizing.compare.tick", { name: fullName(drive) })}
          className="size-4 shrink-0 accent-accent"
        />
        <div className="grid justify-items-start gap-0.5">
          {tag?.(drive)}
          <span className="flex flex-wrap items-center gap-x-2">
            <Link
              href={`${to({ drive: drive.key })}#answer`}
              aria-label={fullName(drive)}
              aria-current={drive.key === answer.shown?.key || undefined}
              className="link code"
            >
              {beltName(drive)}
            </Link>
            <SeriousMark drive={drive} words={words} />
          </span>
          <Pulleys drive={drive} />
          <span className="text-xs text-muted md:hidden">
            {measure(words, drive.centreMm, "mm")} · {drivenSpeed(drive, words)}
          </span>
        </div>
      </div>
    ),
  };
  return (
    <div className="md:[&_td:first-child]:w-2/5 [&_tr:has([aria-current])]:bg-accent-soft/40">
      <Table
        label={label}
        rows={drives}
        rowKey={({ key }) => key}
        columns={[choose, ...figureColumns(words, answer)]}
        empty={empty}
      />
    </div>
  );
}
