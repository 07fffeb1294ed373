import { RefreshCw } from "lucide";
import { Fragment, type ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { Card } from "@/components/ui/card";
import { Empty } from "@/components/ui/empty";
import { Icon } from "@/components/ui/icon";
import { pickLabels } from "@/lib/desk/documents/choice-words";
import type { DraftView, ShownLine } from "@/lib/desk/quotes/editor/get-draft";
import { quoteLimits } from "@/lib/desk/quotes/base/limits";
import { choicesFor, option } from "@/lib/desk/quotes/lines/options";
import { pageWords } from "@/lib/entry/web/words";
import { DraftAdd } from "./draft-add";
import { DraftDrive } from "@/components/quotes/lines/draft-drive";
import { lineGrid } from "@/components/quotes/lines/draft-grid";
import { DraftLine } from "@/components/quotes/lines/draft-line";
import { DraftRequest } from "@/components/quotes/lines/draft-request";
import { IntentButton } from "@/components/quotes/lines/intent";

export interface DraftProps {
  draft: DraftView;
  /** From `draftFields`. */
  fields: Record<string, string>;
}

/** Included, optional, the choices in use and one more. */
function choicesOffered({ picks }: DraftView): string[] {
  const last = Math.max(0, ...picks.map(({ choice }) => choice ?? 0));
  const count = Math.min(last + 1, quoteLimits.choices);
  return ["", option, ...Array.from({ length: count }, (_, index) => String(index + 1))];
}

export function DraftLines(props: DraftProps & { arranging: boolean }): ReactNode {
  const { draft, fields, arranging } = props;
  const { t } = pageWords();
  const { lines, drives, page, pages, outdatedLines, picks } = draft;
  const choices = arranging ? choicesOffered(draft) : undefined;
  const labels = pickLabels(picks, { t });
  const labelOf = ({ position }: ShownLine): string | undefined =>
    labels[picks.findIndex((pick) => pick.lines.includes(position))];
  const above = (line: ShownLine, before: ShownLine | undefined): ReactNode => {
    if (line.driveId === (before?.driveId ?? null)) return null;
    const drive = drives.find(({ id }) => id === line.driveId);
    if (drive) {
      const label = drive.choice ? labelOf(line) : undefined;
      return <DraftDrive drive={drive} fields={fields} offering={{ label, choices }} />;
    }
    return (
      line.kind !== "heading" && (
        <p className="border-t border-line bg-canvas px-4 py-2 font-semibold">
          {t("quotes.line.others")}
        </p>
      )
    );
  };
  const row = (line: ShownLine): ReactNode => {
    if (line.kind === "request") return <DraftRequest line={line} fields={fields} />;
    const label = line.choice ? labelOf(line) : undefined;
    const offering = { label, choices: choices && choicesFor(line, choices) };
    return <DraftLine line={line} fields={fields} offering={offering} />;
  };
  return (
    <Card
      flush
      title={t("quotes.line.title")}
      actions={
        <>
          {lines.length > 1 && (
            <>
              <Input
                name="allDiscountPct"
                label={t("quotes.line.discountAll")}
                inputMode="decimal"
                className="flex-row flex-wrap items-center gap-x-2 [&_input]:w-16 [&_input]:text-right [&>label]:text-xs [&>label]:text-muted"
              />
              <IntentButton intent="save" target="discount" variant="quiet">
                {t("quotes.line.apply")}
              </IntentButton>
            </>
          )}
          {lines.length > 0 && (
            <IntentButton intent="show" target={arranging ? "" : "arrange"}>
              {t(arranging ? "quotes.arrange.done" : "quotes.arrange.open")}
            </IntentButton>
          )}
        </>
      }
    >
      {arranging && <p className="bg-accent-soft px-4 py-2">{t("quotes.arrange.lead")}</p>}
      {outdatedLines > 0 && (
        <div className="flex flex-wrap items-center justify-between gap-2 bg-warn-soft px-4 py-2">
          <p className="text-warn">{t("quotes.line.outdated", { count: outdatedLines })}</p>
          <IntentButton intent="reprice">
            <Icon of={RefreshCw} />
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
          {above(line, lines[index - 1])}
          {row(line)}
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
      <DraftAdd designs={draft.designs} empty={lines.length === 0} />
    </Card>
  );
}
