import { LoaderCircle } from "lucide";
import { Fragment, type ReactNode } from "react";
import type { Step } from "@/components/quotes/state/draft-store";
import { useEditor } from "@/components/quotes/state/editor-context";
import type { ShownLine } from "@/components/quotes/state/editor-state";
import { IntentButton } from "@/components/quotes/state/intent";
import { Icon } from "@/components/ui/icon";
import { endOfGoods, moved } from "@/lib/desk/quotes/lines/order";
import { DriveRow } from "./drive-row";
import { rowGrid } from "./grid";
import { LineRow } from "./line-row";
import { listHandlers } from "./list-handlers";
import { RequestRow } from "./request-row";

/** The lines as they will be once a step that is waiting has been answered. */
function anticipate(lines: ShownLine[], { intent, target = "", detail = "" }: Step): ShownLine[] {
  if (intent === "move") return moved(lines, target, detail);
  return intent === "remove"
    ? lines.filter(({ id, driveId }) => id !== target && driveId !== target)
    : lines;
}

function Pages(): ReactNode {
  const {
    t,
    draft: { page, pages },
  } = useEditor();
  return (
    <nav
      aria-label={t("editor.line.pages")}
      className="flex flex-wrap items-center gap-1 border-t border-line px-4 py-2"
    >
      <span className="mr-auto pr-2 text-muted">{t("editor.line.pageOf", { page, pages })}</span>
      {Array.from({ length: pages }, (_, index) => index + 1).map((number) => (
        <IntentButton
          key={number}
          intent="page"
          target={number}
          variant={number === page ? "secondary" : "quiet"}
          aria-label={t("common.list.page", { number })}
        >
          {number}
        </IntentButton>
      ))}
    </nav>
  );
}

export function LineList(): ReactNode {
  const { t, draft, steps, store } = useEditor();
  const lines = steps.reduce(anticipate, draft.lines);
  const rows = lines.map((line, index) => {
    const before = lines[index - 1]?.driveId ?? null;
    const drive = line.driveId !== before && draft.drives.find(({ id }) => id === line.driveId);
    return (
      <Fragment key={line.id}>
        {drive && <DriveRow drive={drive} />}
        {before && !line.driveId && line.kind !== "heading" && (
          <p className="border-t border-line bg-canvas px-3 py-1.5 font-semibold @2xl:pl-7">
            {t("editor.line.others")}
          </p>
        )}
        {line.kind === "request" ? <RequestRow line={line} /> : <LineRow line={line} />}
      </Fragment>
    );
  });
  const awaited = steps.flatMap(({ label }, index) =>
    label ? (
      <p
        key={index}
        aria-busy
        className="flex min-h-15 items-center gap-2 border-t border-line px-3 @2xl:pl-7"
      >
        <span className="code grow truncate font-semibold">{label}</span>
        <Icon of={LoaderCircle} className="size-4 shrink-0 animate-spin text-muted" />
      </p>
    ) : (
      []
    ),
  );
  if (rows.length + awaited.length === 0) return null;
  return (
    <div {...listHandlers(store)} className="-mt-px **:data-drop:bg-accent-soft">
      <div
        aria-hidden
        className={`${rowGrid} border-transparent text-xs font-medium text-muted @max-2xl:hidden`}
      >
        <span>{t("editor.line.item")}</span>
        {(["quantity", "unitPrice", "discountPct", "net"] as const).map((column) => (
          <span key={column} className="figure">
            {t(`editor.line.${column}`)}
          </span>
        ))}
      </div>
      {rows.toSpliced(endOfGoods(lines), 0, ...awaited)}
      {draft.pages > 1 && <Pages />}
    </div>
  );
}
