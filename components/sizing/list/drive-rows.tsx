"use client";

import { TriangleAlert } from "lucide";
import type { ReactNode } from "react";
import { Icon } from "@/components/ui/icon";
import { Link } from "@/components/ui/link";
import { Table, type Column } from "@/components/ui/table";
import { compareForm, driveHref } from "@/components/sizing/drive/drive-links";
import { PriceText, type PriceWords } from "@/components/sizing/drive/price-text";
import { Pulleys } from "@/components/sizing/drive/pulleys";
import { WinBadges, type Wins } from "@/components/sizing/drive/win-badges";

/** A drive in words. */
export interface DriveRow {
  key: string;
  belt: string;
  driver: string;
  driven: string;
  /** Names the belt and both pulleys. */
  name: string;
  tick: string;
  wins: Wins;
  /** Its serious warnings. */
  warnings: string;
  /** What a phone shows in place of the columns of figures. */
  brief: string;
  centres: string;
  envelope: string;
  speed: string;
  speedError: string | undefined;
  shaftLoad: string;
  load: string;
  price: PriceWords;
}

interface Props {
  label: string;
  headers: Record<"drive" | "centres" | "speed" | "shaftLoad" | "load" | "price", string>;
  rows: DriveRow[];
  /** The page's address, less its drive. */
  address: string;
  shown: string | undefined;
  compared: string[];
  empty: ReactNode;
}

function stacked(top: string, under: string | undefined): ReactNode {
  return (
    <>
      {top}
      {under && <span className="block text-xs text-muted">{under}</span>}
    </>
  );
}

export function DriveRows(props: Props): ReactNode {
  const { label, headers, rows, address, shown, compared, empty } = props;
  const choose = (row: DriveRow): ReactNode => (
    <div className="flex items-center gap-3">
      <input
        type="checkbox"
        form={compareForm}
        name="compare"
        value={row.key}
        defaultChecked={compared.includes(row.key)}
        aria-label={row.tick}
        className="size-4 shrink-0 accent-accent"
      />
      <div className="grid justify-items-start gap-0.5">
        <WinBadges {...row.wins} />
        <span className="flex flex-wrap items-center gap-x-2">
          <Link
            href={driveHref(address, row.key)}
            aria-label={row.name}
            aria-current={row.key === shown || undefined}
            className="link code"
          >
            {row.belt}
          </Link>
          {row.warnings && (
            <span role="img" aria-label={row.warnings} title={row.warnings} className="text-warn">
              <Icon of={TriangleAlert} className="size-3.5" />
            </span>
          )}
        </span>
        <Pulleys driver={row.driver} driven={row.driven} />
        <span className="text-xs text-muted md:hidden">{row.brief}</span>
      </div>
    </div>
  );
  const minor: Column<DriveRow>[] = [
    { header: headers.centres, cell: (row) => stacked(row.centres, row.envelope) },
    { header: headers.speed, cell: (row) => stacked(row.speed, row.speedError) },
    { header: headers.shaftLoad, cell: (row) => row.shaftLoad },
    { header: headers.load, cell: (row) => row.load },
  ];
  const price = (row: DriveRow): ReactNode => (
    <span className="font-medium">
      <PriceText {...row.price} />
    </span>
  );
  return (
    <div className="md:[&_td:first-child]:w-2/5 [&_tr:has([aria-current])]:bg-accent-soft/40">
      <Table
        label={label}
        rows={rows}
        rowKey={({ key }) => key}
        columns={[
          { header: headers.drive, cell: choose },
          ...minor.map((column) => ({ ...column, figure: true, secondary: true })),
          { header: headers.price, cell: price, figure: true },
        ]}
        empty={empty}
      />
    </div>
  );
}
