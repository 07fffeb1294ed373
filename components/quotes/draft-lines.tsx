import { RefreshCw } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { Card } from "@/components/ui/card";
import { Empty } from "@/components/ui/empty";
import type { DraftView } from "@/lib/desk/quotes/get-draft";
import { view } from "@/lib/entry/web/view";
import { DraftAdd } from "./draft-add";
import { DraftDrive } from "./draft-drive";
import { DraftLine, lineGrid } from "./draft-line";
import { IntentButton } from "./intent";

export interface DraftProps {
  draft: DraftView;
  /** From `draftFields`. */
  fields: Record<string, string>;
}

export async function DraftLines({ draft, fields }: DraftProps): Promise<ReactNode> {
  const { t } = await view();
  const { lines, drives, page, pages, outdatedLines } = draft;
  const heading = (driveId: string | null): ReactNode => {
    const drive = drives.find(({ id }) => id === driveId);
    if (drive) return <DraftDrive drive={drive} fields={fields} />;
    return (
      drives.length > 0 && (
        <p className="border-t border-line bg-canvas px-4 py-2 font-semibold">
          {t("quotes.line.others")}
        </p>
      )
    );
  };
  return (
    <Card
      flush
      title={t("quotes.line.title")}
      actions={
        lines.length > 1 && (
          <>
            <Input
              name="allDiscountPct"
              label={t("quotes.line.discountAll")}
              inputMode="decimal"
              className="flex-row flex-wrap items-center gap-x-2 [&>input]:w-16 [&>input]:text-right [&>label]:text-xs [&>label]:text-muted"
            />
            <IntentButton intent="save" target="discount" variant="quiet">
              {t("quotes.line.apply")}
            </IntentButton>
          </>
        )
      }
    >
      {outdatedLines > 0 && (
        <div className="flex flex-wrap items-center justify-between gap-2 bg-warn-soft px-4 py-2">
          <p className="text-warn">{t("quotes.line.outdated", { count: outdatedLines })}</p>
          <IntentButton intent="reprice">
            <RefreshCw aria-hidden />
            {t("quotes.line.reprice")}
          </IntentButton>
        </div>
      )}
      {lines.length === 0 ? (
        <Empty text={t("quotes.line.empty")} />
      ) : (
        <div
          aria-hidden
          className={`${lineGrid} py-2 text-xs font-medium text-muted max-xl:hidden`}
        >
          <span>{t("quotes.line.code")}</span>
          <span className="pl-2.75">{t("quotes.line.description")}</span>
          {(["quantity", "unitPrice", "discountPct", "net"] as const).map((column) => (
            <span key={column} className="figure">
              {t(`quotes.line.${column}`)}
            </span>
          ))}
        </div>
      )}
      {lines.map((line, index) => (
        <Fragment key={line.id}>
          {line.driveId !== lines[index - 1]?.driveId && heading(line.driveId)}
          <DraftLine line={line} fields={fields} />
        </Fragment>
      ))}
      {pages > 1 && (
        <nav
          aria-label={t("quotes.line.pages")}
          className="flex flex-wrap items-center gap-1 border-t border-line px-4 py-2"
        >
          <span className="mr-auto pr-2 text-muted">
            {t("quotes.line.pageOf", { page, pages })}
          </span>
          {Array.from({ length: pages }, (_, index) => index + 1).map((number) => (
            <IntentButton
              key={number}
              intent="page"
              target={number}
              variant={number === page ? "secondary" : "quiet"}
              label={t("common.list.page", { number })}
            >
              {number}
            </IntentButton>
          ))}
        </nav>
      )}
      <DraftAdd designs={draft.designs} />
    </Card>
  );
}
