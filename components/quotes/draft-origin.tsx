import type { ReactNode } from "react";
import { FileLink } from "@/components/attachments/file-link";
import type { ListedFile } from "@/lib/desk/quotes/attachments/get-files";
import { ActionButton } from "@/components/form/form";
import { Notice } from "@/components/ui/notice";
import type { ShownRequest } from "@/lib/desk/quotes/answers/honour-request";
import type { QuoteOverview } from "@/lib/desk/quotes/queries/get-quote";
import { pageWords } from "@/lib/entry/web/words";
import { given } from "@/lib/formats/paper/paper";
import type { FormAction } from "@/lib/platform/forms/state";

interface Props {
  quote: QuoteOverview;
  request: ShownRequest | null;
  files: ListedFile[];
  honour: FormAction;
}

/** Why a draft is there, when a customer's request or an earlier order made it. */
export function DraftOrigin({ quote, request, files, honour }: Props): ReactNode {
  const { t, f } = pageWords();
  const again = quote.history.find(
    ({ kind, revision }) => kind === "orderedAgain" && revision === quote.revision,
  );
  if (again) {
    return (
      <Notice>
        <p className="font-medium">{t("quotes.history.event.orderedAgain")}</p>
        <p className="whitespace-pre-line">{again.detail}</p>
      </Notice>
    );
  }
  if (!request) return null;
  const { name, email, reference, note, difference, createdAt } = request;
  const inPart = difference.length > 0;
  const who = { name: given([name, email]).join(", "), date: f.dateTime(createdAt), reference };
  return (
    <Notice tone={inPart ? "warn" : "accent"}>
      <div className="flex flex-wrap items-end justify-between gap-x-6 gap-y-2">
        <div className="min-w-0 flex-1 basis-80">
          <p className="font-medium">
            {t(inPart ? "ordering.request.inPart" : "ordering.request.asked", who)}
          </p>
          <p className="whitespace-pre-line">{inPart ? difference.join("\n") : note}</p>
          {files
            .filter(({ createdAt: added }) => added.getTime() === createdAt.getTime())
            .map((file) => (
              <FileLink key={file.id} file={file} />
            ))}
        </div>
        {inPart && (
          <ActionButton action={honour} values={{ id: quote.id }}>
            {t("ordering.request.honour")}
          </ActionButton>
        )}
      </div>
    </Notice>
  );
}
