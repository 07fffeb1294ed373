import type { ReactNode } from "react";
import { Centered } from "@/components/shell/centered";
import { currentCompany } from "@/lib/desk/company/company";
import { pageWords } from "@/lib/entry/web/words";
import type { MessageKey } from "@/lib/formats/i18n/translator";
import { PhoneLink } from "@/components/ui/phone-link";

/** Says nothing of the quote or the machine, only whom to ask. */
export async function DeadLink({
  reason,
  title = "replies.link.deadTitle",
}: {
  reason: string;
  title?: MessageKey;
}): Promise<ReactNode> {
  const { t } = pageWords();
  const company = await currentCompany();
  return (
    <Centered title={t(title)} lead={reason}>
      {company && (
        <p>
          <strong className="block font-semibold">{company.name}</strong>
          {company.phone && <PhoneLink phone={company.phone} />}
          {company.email}
        </p>
      )}
    </Centered>
  );
}
