"use client";

import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Table } from "@/components/ui/table";
import { IntentButton } from "./intent";

/** An article in words. */
interface Row {
  /** Names the line and the article. */
  target: string;
  code: string;
  detail: string;
  price: string;
  margin: string | null;
  stock: string;
  /** The full name of its button. The line's own article has none. */
  use: string | null;
}

interface Props {
  id: string;
  summary: string;
  open: boolean;
  label: string;
  words: Record<"code" | "price" | "margin" | "stock" | "actions" | "current" | "use", string>;
  rows: Row[];
  /** Under the table. */
  children: ReactNode;
}

export function ArticleRows(props: Props): ReactNode {
  const { id, summary, open, label, words, rows, children } = props;
  const name = ({ code, detail }: Row): ReactNode => (
    <>
      <span className="code">{code}</span> <span className="text-muted">{detail}</span>
    </>
  );
  const control = ({ target, use }: Row): ReactNode =>
    use ? (
      <IntentButton intent="swap" target={target} variant="quiet" label={use}>
        {words.use}
      </IntentButton>
    ) : (
      <Badge tone="accent">{words.current}</Badge>
    );
  return (
    <details
      id={id}
      open={open}
      className="col-span-full min-w-0 xl:col-start-2 xl:-mt-1 xl:pl-2.75"
    >
      <summary className="w-fit py-1 text-xs font-medium text-accent">{summary}</summary>
      <div className="mt-1 overflow-clip rounded-md border border-line">
        <Table
          label={label}
          rows={rows}
          rowKey={({ target }) => target}
          columns={[
            { header: words.code, cell: name },
            ...(["price", "margin", "stock"] as const).map((figure) => ({
              header: words[figure],
              cell: (row: Row) => row[figure],
              figure: true,
              // On a phone they would push the button out of sight.
              secondary: figure !== "price",
            })),
            { header: words.actions, cell: control, controls: true },
          ]}
        />
      </div>
      {children}
    </details>
  );
}
