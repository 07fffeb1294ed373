import { Download } from "lucide";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Facts } from "@/components/ui/facts";
import { Icon } from "@/components/ui/icon";
import type { Acceptance } from "@/lib/desk/documents/confirmation-paper";
import type { ShownStatus } from "@/lib/desk/quotes/base/status";
import { pageWords } from "@/lib/entry/web/words";

interface Props {
  acceptance: Acceptance;
  status: ShownStatus;
  pdf: string;
  children?: ReactNode;
}

export function ConfirmationCard({ acceptance, status, pdf, children }: Props): ReactNode {
  const { t, f } = pageWords();
  const { name, acceptedAt, reference, way, recordedBy } = acceptance;
  const stands = status === "accepted";
  return (
    <Card
      title={t(stands ? "replies.confirmation.heading" : "replies.confirmation.former")}
      lead={t(`replies.confirmation.way.${way}`, { recordedBy })}
    >
      <Facts
        items={[
          [t("replies.confirmation.by"), name],
          [t("replies.confirmation.on"), f.dateTime(acceptedAt)],
          [t("quotes.answer.orderReference"), reference],
        ]}
      />
      <ButtonLink href={pdf} variant={stands && !children ? "primary" : "secondary"} file>
        <Icon of={Download} />
        {t("replies.confirmation.download")}
      </ButtonLink>
      {children}
    </Card>
  );
}
