import type { ReactNode } from "react";
import { Select, TextArea } from "@/components/form/fields";
import { Submit } from "@/components/form/submit";
import { lostReasons } from "@/lib/desk/quotes/answers/order-form";
import { pageWords } from "@/lib/entry/web/words";

export function DeclineFields({ staff = false }: { staff?: boolean }): ReactNode {
  const { t } = pageWords();
  const reasons = lostReasons.filter((reason) => staff || reason !== "noAnswer");
  return (
    <>
      <Select
        name="lostReason"
        label={t("quotes.answer.reason")}
        options={[
          { value: "", label: t("chasing.choose") },
          ...reasons.map((value) => ({ value, label: t(`quotes.lostReason.${value}`) })),
        ]}
      />
      <TextArea
        name="reason"
        label={t("quotes.answer.inWords")}
        hint={staff ? t("quotes.answer.staffReasonHint") : undefined}
        rows={2}
      />
      <Submit variant="secondary">{t("quotes.answer.confirmDecline")}</Submit>
    </>
  );
}
