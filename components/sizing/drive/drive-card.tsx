import type { ReactNode } from "react";
import { DriveDrawing } from "@/components/drive/drawing";
import { Warnings } from "@/components/drive/warnings";
import { Table } from "@/components/ui/table";
import type { Drive, Part } from "@/lib/engine";
import { basisText } from "@/lib/formats/i18n/engine-text";
import type { Words } from "@/lib/formats/i18n/words";
import { driveFacts, driveTitle } from "@/lib/desk/sizing/drive-facts";
import type { DrivePrice } from "@/lib/desk/catalogue/pricing/price-drive";
import { pageWords } from "@/lib/entry/web/words";
import { LoadBar } from "./load-bar";
import { Total } from "./total";

interface Props {
  drive: Drive;
  price: DrivePrice;
  /** Whose prices these are. */
  priceNote: string;
  lead: string;
  wantedCentreMm?: number;
  badges?: ReactNode;
  /** A row under the heading. */
  aside?: ReactNode;
  /** Beside the warnings: what can be done about them. */
  advice?: ReactNode;
  /** Rows at the foot of the card. */
  children?: ReactNode;
}

function partName({ t, f }: Words, { kind, role = "both", boreMm }: Part): string {
  if (kind === "belt") return t("sizing.parts.belt");
  const name = t(`sizing.parts.${kind}.${role}`);
  if (boreMm) return t("sizing.parts.bored", { name, mm: f.number(boreMm) });
  return kind === "bush" ? t("sizing.parts.unbored", { name }) : name;
}

function Parts({ drive, price }: Pick<Props, "drive" | "price">): ReactNode {
  const words = pageWords();
  const { t, f } = words;
  return (
    <Table
      label={t("sizing.parts.title")}
      rows={drive.parts.map((part, index) => ({ ...part, index, ...price.parts[index] }))}
      rowKey={({ index }) => String(index)}
      columns={[
        {
          header: t("sizing.parts.code"),
          cell: ({ code }) => <span className="code">{code}</span>,
        },
        price.parts.some(({ article }) => article) && {
          header: t("sizing.parts.article"),
          cell: ({ article }) =>
            article && (
              <>
                <span className="code">{article.code}</span>{" "}
                <span className="text-muted">{article.brand}</span>
              </>
            ),
          secondary: true,
        },
        { header: t("sizing.parts.part"), cell: (part) => partName(words, part), secondary: true },
        { header: t("sizing.parts.quantity"), cell: ({ quantity }) => quantity, figure: true },
        {
          header: t("sizing.parts.amount"),
          cell: ({ net }) =>
            net ? f.money(net) : <span className="text-warn">{t("sizing.noPrice")}</span>,
          figure: true,
        },
      ]}
    />
  );
}

/** One drive in full: drawing, load, figures, warnings, parts and price. */
export function DriveCard(props: Props): ReactNode {
  const { drive, price, priceNote, lead, badges, advice, children } = props;
  const words = pageWords();
  const { t } = words;
  return (
    <section
      aria-label={t("sizing.drive")}
      className="@container min-w-0 divide-y divide-line overflow-clip rounded-lg border border-line bg-white shadow-card"
    >
      <div className="flex flex-wrap items-start justify-between gap-x-6 gap-y-2 p-4">
        <div className="grid min-w-0 flex-1 basis-64 gap-1">
          <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
            <h2 className="mr-1 text-lg font-semibold tracking-tight">
              {driveTitle(words, drive)}
            </h2>
            {badges}
          </div>
          <p className="text-muted">{lead}</p>
        </div>
        <div className="@lg:max-w-56 @lg:text-right">
          <p className="text-xl font-semibold tracking-tight tabular-nums">
            <Total price={price} />
          </p>
          <p className="text-xs text-muted">{priceNote}</p>
        </div>
      </div>
      {props.aside}
      <div className="grid grid-cols-1 @2xl:grid-cols-[minmax(0,1fr)_17.5rem]">
        <div className="self-center p-4">
          <DriveDrawing drive={drive} />
        </div>
        <div className="flex flex-col gap-3 border-line p-4 @max-2xl:border-t @2xl:border-l">
          <LoadBar drive={drive} />
          <dl className="grid gap-1.5 text-[0.8125rem]">
            {driveFacts(words, drive, props.wantedCentreMm)
              .filter(([, value]) => value)
              .map(([label, value]) => (
                <div key={label} className="flex justify-between gap-3">
                  <dt className="text-muted">{label}</dt>
                  <dd className="figure font-medium">{value}</dd>
                </div>
              ))}
          </dl>
        </div>
      </div>
      {/* Above the parts, where the save bar does not cover them. */}
      <div className="grid gap-2 p-4 empty:hidden">
        <Warnings warnings={drive.warnings} />
        {advice}
      </div>
      <Parts drive={drive} price={price} />
      <p className="px-4 py-3 text-xs text-muted">{basisText(t, drive)}</p>
      {children}
    </section>
  );
}
