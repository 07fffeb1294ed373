import { Download } from "lucide";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Facts } from "@/components/ui/facts";
import { Icon } from "@/components/ui/icon";
import type { Acceptance } from "@/lib/desk/documents/confirmation-paper";
import type { ShownStatus } from "@/lib/desk/quotes/status";
import { view } from "@/lib/entry/web/view";

interface Props {
  acceptance: Acceptance;
  status: ShownStatus;
  pdf: string;
}

export function ConfirmationCard({ acceptance, status, pdf }: Props): ReactNode {
  const { t, f } = view();
  const { name, acceptedAt, reference, way, recordedBy } = acceptance;
  const stands = status === "accepted";
  return (
    <Card
      title={t(stands ? "answers.confirmation.heading" : "answers.confirmation.former")}
      lead={t(`answers.confirmation.way.${way}`, { recordedBy })}
    >
      <Facts
        items={[
          [t("answers.confirmation.by"), name],
          [t("answers.confirmation.on"), f.dateTime(acceptedAt)],
          [t("quotes.answer.orderReference"), reference],
        ]}
      />
      <ButtonLink href={pdf} variant={stands ? "primary" : "secondary"} file>
        <Icon of={Download} />
        {t("answers.confirmation.download")}
      </ButtonLink>
    </Card>
  );
}
