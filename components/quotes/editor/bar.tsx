import { Copy, Ellipsis, FileText, List, Send, Undo2 } from "lucide";
import { useContext, type ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { FormStateContext } from "@/components/form/live-form";
import { useEditor } from "@/components/quotes/state/editor-context";
import { IntentButton } from "@/components/quotes/state/intent";
import { Icon } from "@/components/ui/icon";
import { Menu } from "@/components/ui/menu";
import { BarNotices } from "./bar-notices";

function SaveState({ holding }: { holding: boolean }): ReactNode {
  const { t, edits, steps, failure, scripted, answer } = useEditor();
  const states = Object.values(edits).map(({ state }) => state);
  const stuck = holding || failure || states.includes("refused") || (!scripted && answer.values);
  const state = stuck
    ? "unsaved"
    : steps.length > 0 || states.includes("typed")
      ? "saving"
      : "saved";
  const looks = { unsaved: "font-medium text-warn", saving: "text-muted", saved: "text-good" };
  // Without JavaScript, the page cannot know of any typing since it was drawn.
  const shown = scripted || answer.answerId;
  return (
    <span role="status" className={`text-xs ${looks[state]}`}>
      {shown && t(`editor.state.${state}`)}
    </span>
  );
}

function Totals({ holding }: { holding: boolean }): ReactNode {
  const { t, f, amounts, draft } = useEditor();
  const margin = amounts?.margin;
  return (
    <div className="mr-auto min-w-0">
      <p className="flex flex-wrap items-baseline gap-x-2">
        <span className="text-muted max-sm:sr-only">{t("quotes.totals.net")}</span>{" "}
        <span className="text-lg font-semibold tabular-nums">
          {amounts ? f.money(amounts.totals.net) : "…"}
        </span>{" "}
        <SaveState holding={holding} />
      </p>
      <p className="flex flex-wrap gap-x-3 text-xs text-muted tabular-nums">
        {amounts && (
          <span className="max-sm:hidden">
            {t("editor.totals.gross", { amount: f.money(amounts.totals.gross) })}{" "}
          </span>
        )}
        {margin && (
          <span className={margin.amount.startsWith("-") ? "font-medium text-bad" : ""}>
            {t("editor.totals.margin", { amount: f.money(margin.amount) })}
            {margin.pct && ` · ${f.percent(margin.pct, 1)}`}
            {margin.uncosted > 0 && (
              <span className="max-sm:hidden">
                {" "}
                {t("editor.totals.uncosted", { count: margin.uncosted })}
              </span>
            )}
          </span>
        )}
        {draft.lines.some(({ counted, choice }) => choice && !counted) && (
          <span className="max-sm:hidden">{t("editor.totals.chosen")}</span>
        )}
      </p>
    </div>
  );
}

function More(): ReactNode {
  const {
    t,
    draft: { replaces },
  } = useEditor();
  const { fieldErrors = {} } = useContext(FormStateContext);
  return (
    <Menu
      side="above"
      label={t("editor.more")}
      open={"allDiscountPct" in fieldErrors}
      button={<Icon of={Ellipsis} />}
    >
      <div className="mb-1 flex items-end gap-2 border-b border-line p-2">
        <Input
          name="allDiscountPct"
          label={t("editor.discountAll")}
          inputMode="decimal"
          className="grow [&>label]:text-xs"
        />
        <IntentButton intent="save" target="allDiscountPct">
          {t("editor.apply")}
        </IntentButton>
      </div>
      <IntentButton intent="open" target="print" variant="menu" className="sm:hidden">
        <Icon of={FileText} />
        {t("editor.preview")}
      </IntentButton>
      <IntentButton intent="open" target="bom" variant="menu">
        <Icon of={List} />
        {t("editor.bom")}
      </IntentButton>
      <IntentButton intent="copy" variant="menu">
        <Icon of={Copy} />
        {t("editor.copy")}
      </IntentButton>
      <details className="px-2 pb-1">
        <summary className="py-1.5 text-bad">{t("editor.delete")}</summary>
        <p className="pb-2 text-muted">
          {t("editor.deleteText")}{" "}
          {replaces !== null && t("editor.deleteRevision", { revision: replaces })}
        </p>
        <IntentButton intent="delete">{t("editor.deleteConfirm")}</IntentButton>
      </details>
    </Menu>
  );
}

/** The one next step: to send, or first to ask a manager. */
function Primary(): ReactNode {
  const {
    t,
    draft: { approval, willMail },
  } = useEditor();
  if (approval?.step === "ask")
    return (
      <IntentButton intent="ask" variant="primary">
        {t("editor.approval.askNow")}
      </IntentButton>
    );
  const how = willMail ? "send" : "issue";
  return (
    <IntentButton
      intent="send"
      variant={approval?.step === "wait" || approval?.step === "decide" ? "secondary" : "primary"}
      title={t(`editor.${how}Text`)}
    >
      <Icon of={Send} />
      <span>{t(`editor.${how}`)}</span>
    </IntentButton>
  );
}

/** The total and the way on, always in sight. */
export function Bar({ holding }: { holding: boolean }): ReactNode {
  const {
    t,
    draft: { undo },
    scripted,
  } = useEditor();
  return (
    <section
      aria-label={t("editor.totals.title")}
      className="sticky bottom-2 z-10 grid gap-2 rounded-lg border border-line bg-white px-3 py-2 shadow-lg"
    >
      <BarNotices />
      <div className="flex flex-wrap items-center justify-end gap-x-2 gap-y-1">
        <Totals holding={holding} />
        {undo && (
          <IntentButton intent="undo" variant="quiet" title="Ctrl+Z" className="min-h-9">
            <Icon of={Undo2} />
            <span className="max-w-56 truncate max-lg:sr-only">
              {t(`editor.undo.${undo.kind}`, undo)}
            </span>
          </IntentButton>
        )}
        {!scripted && (
          <IntentButton intent="save" target="all">
            {t("common.save")}
          </IntentButton>
        )}
        <More />
        <IntentButton intent="open" target="print" className="max-sm:hidden">
          <Icon of={FileText} />
          {t("editor.preview")}
        </IntentButton>
        <Primary />
      </div>
    </section>
  );
}
