import type { ReactNode } from "react";
import { useEditor } from "@/components/quotes/state/editor-context";
import { IntentButton } from "@/components/quotes/state/intent";
import { Notice } from "@/components/ui/notice";

/** What went wrong with the last request, and the ways on. It stands in the bar, which is always in sight. */
export function BarNotices(): ReactNode {
  const { t, answer, edits, failure, store, scripted, draft } = useEditor();
  const conflict = answer.conflict ?? Object.values(edits).some((edit) => edit.conflict);
  const ways = "flex flex-wrap items-center gap-2 pt-2";
  if (failure) {
    return (
      <Notice tone="warn" role="alert">
        {t(`editor.failure.${failure}`)}{" "}
        {failure === "signedOut" && (
          <a href="/sign-in" target="_blank" className="link">
            {t("editor.failure.signIn")}
          </a>
        )}
      </Notice>
    );
  }
  if (conflict) {
    return (
      <Notice tone="warn" role="alert">
        {t("editor.conflictLead")}
        <div className={`${ways} text-ink`}>
          <IntentButton intent="overwrite">{t("editor.overwrite")}</IntentButton>
          {scripted ? (
            <button
              type="button"
              onClick={() => store.dropConflicts()}
              className="button button-quiet"
            >
              {t("editor.keepTheirs")}
            </button>
          ) : (
            <a href={`/quotes/${draft.id}`} target="_blank" className="link">
              {t("editor.seeTheirs")}
            </a>
          )}
        </div>
      </Notice>
    );
  }
  return (
    answer.error && (
      <Notice tone="bad" role="alert">
        {answer.error}
      </Notice>
    )
  );
}
