import type { ReactNode } from "react";
import { LineList } from "@/components/quotes/lines/line-list";
import { MessageText } from "@/components/quotes/shown-message";
import { useEditor } from "@/components/quotes/state/editor-context";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import type { Suggestion } from "@/lib/desk/quotes/editor/suggestions";
import { Bar } from "./bar";
import { Checks } from "./checks";
import { Details } from "./details";
import { EntryField } from "./entry-field";

export interface LayoutProps {
  usual: Suggestion[];
  /** A field that does not save itself holds something. */
  holding: boolean;
  /** The page is the answer to a form posted without JavaScript. */
  answered: boolean;
  /** The revisions and the history. */
  children: ReactNode;
}

/** On a longer draft, the focus would scroll its first lines out of sight. */
const shortDraft = 8;

export function EditorLayout({ usual, holding, answered, children }: LayoutProps): ReactNode {
  const { t, draft, answer } = useEditor();
  const { lines, messages, replaces, approval, menu } = draft;
  const elsewhere =
    menu ?? answer.error ?? answer.conflict ?? (approval && approval.step !== "ask");
  return (
    <>
      {replaces !== null && <Notice>{t("editor.revising", { revision: replaces })}</Notice>}
      <div
        className={`grid grid-cols-1 items-start gap-4 ${messages.length > 0 ? "xl:grid-cols-[minmax(0,1fr)_minmax(17rem,27%)]" : ""}`}
      >
        <div className="grid grid-cols-1 gap-4">
          <section
            aria-label={t("editor.line.title")}
            className="@container rounded-lg border border-line bg-white shadow-card"
          >
            <LineList />
            <EntryField
              usual={usual}
              autoFocus={!elsewhere && (answered || lines.length <= shortDraft)}
            />
          </section>
          <Checks />
        </div>
        {messages.length > 0 && (
          <div className="xl:sticky xl:top-4">
            <Card title={t("requests.field")} flush>
              <div
                tabIndex={0}
                role="group"
                aria-label={t("requests.field")}
                className="grid max-h-64 grid-cols-1 divide-y divide-line overflow-y-auto px-4 -outline-offset-2 *:py-3 xl:max-h-[calc(100vh-14rem)]"
              >
                {messages.map((message) => (
                  <MessageText key={message.id} message={message} t={t} />
                ))}
              </div>
            </Card>
          </div>
        )}
      </div>
      <Details />
      {children}
      <Bar holding={holding} />
    </>
  );
}
