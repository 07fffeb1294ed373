import type { ReactNode } from "react";
import { FilesField } from "@/components/attachments/files-field";
import { Fold } from "@/components/form/fields";
import { pageWords } from "@/lib/entry/web/words";

export function PurchaseOrder(): ReactNode {
  const { t } = pageWords();
  return (
    <Fold summary={t("attachments.addOrder")} names={["files"]}>
      <FilesField label={t("attachments.order")} />
    </Fold>
  );
}
