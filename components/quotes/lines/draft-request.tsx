import type { ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { SuggestInput } from "@/components/form/suggest-input";
import { Badge } from "@/components/ui/badge";
import { doubtAbout } from "@/lib/desk/quotes/requests/settle";
import { pageWords } from "@/lib/entry/web/words";
import { lineField } from "@/lib/desk/quotes/lines/line-field";
import type { LineProps } from "./draft-line";
import { IntentButton } from "./intent";

/** Pasted words that gave no priced line, with the ways to settle them. */
export function DraftRequest({ line, fields }: LineProps): ReactNode {
  const { t } = pageWords();
  const { id, asked, description } = line;
  const { why } = doubtAbout(line);
  const field = (column: string): { name: string; defaultValue: string | undefined } => ({
    name: lineField(id, column),
    defaultValue: fields[lineField(id, column)],
  });
  return (
    <div
      role="group"
      aria-label={(asked || description).slice(0, 60)}
      className="grid grid-cols-1 gap-x-6 gap-y-2 border-t border-line bg-warn-soft/40 px-4 py-2 xl:grid-cols-[minmax(0,1fr)_auto]"
    >
      <div>
        <p className="font-medium wrap-anywhere whitespace-pre-line">{asked || description}</p>
        <p className="text-xs text-muted">
          <Badge tone="warn">{t("quotes.paste.toSettle")}</Badge> {t(why.key)}
        </p>
      </div>
      <div className="flex flex-wrap items-start gap-2">
        {asked && (
          <>
            <SuggestInput
              {...field("code")}
              label={t("quotes.paste.article")}
              labelHidden
              placeholder={t("quotes.add.codeHint")}
              initial={[]}
              source="/quotes/articles"
              className="w-36"
            />
            <Input
              {...field("quantity")}
              label={t("quotes.line.quantity")}
              labelHidden
              className="w-18 [&_input]:text-right"
            />
            <IntentButton intent="match" target={id}>
              {t("quotes.paste.match")}
            </IntentButton>
            <IntentButton intent="keepFree" target={id} variant="quiet">
              {t("quotes.line.free")}
            </IntentButton>
          </>
        )}
        <IntentButton intent="keepText" target={id} variant="quiet">
          {t("quotes.paste.keepText")}
        </IntentButton>
        <IntentButton intent="removeLine" target={id} variant="quiet">
          {t("quotes.paste.dismiss")}
        </IntentButton>
      </div>
    </div>
  );
}
