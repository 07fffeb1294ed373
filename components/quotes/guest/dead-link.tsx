import type { ReactNode } from "react";
import { Centered } from "@/components/shell/centered";
import { currentCompany } from "@/lib/desk/company/company";
import { pageWords } from "@/lib/entry/web/words";
import { given } from "@/lib/formats/paper/paper";

/** Says nothing of the quote, only whom to ask. */
export async function DeadLink({ reason }: { reason: string }): Promise<ReactNode> {
  const { t } = pageWords();
  const company = await currentCompany();
  return (
    <Centered title={t("replies.link.deadTitle")} lead={reason}>
      {company && (
        <p className="whitespace-pre-line">
          <strong className="block font-semibold">{company.name}</strong>
          {given([company.phone, company.email]).join("\n")}
        </p>
      )}
    </Centered>
  );
}
