import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { formatsOf } from "@/lib/desk/orders/batch-file";
import type { Batch } from "@/lib/desk/orders/batches";
import { view } from "@/lib/entry/web/view";

export async function Downloads({ batch }: { batch: Batch }): Promise<ReactNode> {
  const { t } = await view();
  return (
    <Card title={t("orders.download")} lead={t("orders.downloadLead")}>
      <ul className="grid gap-4 sm:grid-cols-3 xl:grid-cols-5">
        {formatsOf(batch).map((format, index) => (
          <li key={format} className="grid content-start gap-1.5">
            <ButtonLink
              file
              href={`/orders/batches/${batch.id}/file?format=${format}`}
              variant={index === 0 ? "primary" : "secondary"}
            >
              <Download aria-hidden />
              {t(`orders.format.${format}.name`)}
            </ButtonLink>
            <p className="text-xs text-muted">{t(`orders.format.${format}.hint`)}</p>
          </li>
        ))}
      </ul>
    </Card>
  );
}
