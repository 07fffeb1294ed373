import type { ReactNode } from "react";
import { DriveDrawing } from "@/components/drive/drawing";
import { Warnings } from "@/components/drive/warnings";
import { ButtonLink } from "@/components/ui/button";
import type { Drive } from "@/lib/engine";
import { driveFacts, driveTitle } from "@/lib/desk/sizing/drive-facts";
import type { DrivePrice } from "@/lib/desk/catalogue/pricing/price-drive";
import { href, type Query } from "@/lib/formats/url";
import { pageWords } from "@/lib/entry/web/words";
import { LoadBar } from "./load-bar";
import { Total } from "./total";

interface Compared {
  drive: Drive;
  price: DrivePrice;
}

interface Props {
  columns: Compared[];
  priceNote: string;
  /** The address of the sizing page. */
  state: Query;
}

/** Drives side by side: a column each, a row for every figure that one of them has. */
export function Comparison({ columns, priceNote, state }: Props): ReactNode {
  const words = pageWords();
  const { t } = words;
  const facts = columns.map(({ drive }) => driveFacts(words, drive));
  const row = (label: string, cell: (column: Compared, index: number) => ReactNode): ReactNode => (
    <tr key={label} className="align-top">
      <th scope="row" className="font-normal text-muted">
        {label}
      </th>
      {columns.map((column, index) => (
        <td key={column.drive.key} className="border-l border-line tabular-nums">
          {cell(column, index)}
        </td>
      ))}
    </tr>
  );
  const without = (key: string): string => {
    const others = columns.map(({ drive }) => drive.key).filter((other) => other !== key);
    return href("/size/compare", { ...state, compare: others.join(), drive: undefined });
  };
  return (
    <div
      role="region"
      aria-label={t("sizing.compare.title")}
      tabIndex={0}
      className="relative overflow-x-auto -outline-offset-2"
    >
      <table className="data-table min-w-max table-fixed">
        <thead>
          <tr>
            <td className="w-32 bg-canvas/70" />
            {columns.map(({ drive }) => (
              <th
                key={drive.key}
                scope="col"
                className="w-60 border-l border-line text-sm font-semibold text-ink"
              >
                {driveTitle(words, drive)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {row(t("sizing.compare.drawing"), ({ drive }) => (
            <div className="[&_figcaption]:hidden">
              <DriveDrawing drive={drive} />
            </div>
          ))}
          {row(priceNote, ({ price }) => (
            <span className="text-base font-semibold">
              <Total price={price} />
            </span>
          ))}
          {row(t("sizing.parts.title"), ({ drive }) =>
            drive.parts.map(({ code, quantity }, index) => (
              <span key={index} className="block">
                <span className="pr-1 text-muted">{quantity} ×</span>{" "}
                <span className="code">{code}</span>
              </span>
            )),
          )}
          {row(t("sizing.compare.capacity"), ({ drive }) => (
            <LoadBar drive={drive} />
          ))}
          {facts[0]?.map(
            ([label], line) =>
              facts.some((column) => column[line]?.[1]) &&
              row(label, (_, index) => facts[index]?.[line]?.[1] || "–"),
          )}
          {row(t("sizing.compare.warnings"), ({ drive }) => (
            <div className="text-xs">
              {drive.warnings.length > 0 ? <Warnings warnings={drive.warnings} /> : "–"}
            </div>
          ))}
          {row(t("common.actions"), ({ drive }) => (
            <div className="flex flex-wrap items-center gap-2">
              <ButtonLink
                href={`${href("/size", { ...state, drive: drive.key })}#answer`}
                variant="primary"
              >
                {t("sizing.compare.choose")}
              </ButtonLink>
              <ButtonLink href={without(drive.key)} variant="quiet">
                {t("common.remove")}
              </ButtonLink>
            </div>
          ))}
        </tbody>
      </table>
    </div>
  );
}
