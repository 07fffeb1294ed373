import { Download } from "lucide";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Icon } from "@/components/ui/icon";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { erpFormats, spreadsheets, type Format } from "@/lib/desk/orders/batch-file";
import type { Batch } from "@/lib/desk/orders/batches";
import type { ErpWarnings } from "@/lib/desk/orders/erp-warnings";
import { pageWords } from "@/lib/entry/web/words";

interface Props {
  batch: Batch;
  /** Absent when the batch has no ERP layout. */
  warnings?: ErpWarnings;
}

export function Downloads({ batch, warnings }: Props): ReactNode {
  const { t } = pageWords();
  const links = (formats: readonly Format[]): ReactNode => (
    <ul className="grid gap-4 sm:grid-cols-2 xl:grid-cols-4">
      {formats.map((format) => (
        <li key={format} className="grid content-start gap-1.5">
          <ButtonLink
            file
            href={`/orders/batches/${batch.id}/file?format=${format}`}
            variant={format === spreadsheets[0] ? "primary" : "secondary"}
          >
            <Icon of={Download} />
            {t(`orders.format.${format}.name`)}
          </ButtonLink>
          <p className="text-xs text-muted">{t(`orders.format.${format}.hint`)}</p>
        </li>
      ))}
    </ul>
  );
  const said = (names: (keyof ErpWarnings)[]): string =>
    names
      .flatMap((name) =>
        warnings?.[name] ? t(`orders.erp.warning.${name}`, { count: warnings[name] }) : [],
      )
      .join(" ");
  const unset = said(["carriage", "miscellaneous"]);
  const rounded = said(["finePrices", "fineRates"]);
  return (
    <>
      <Card title={t("orders.download")} lead={t("orders.downloadLead")}>
        {links(spreadsheets)}
      </Card>
      {warnings && (
        <Card title={t("orders.erp.download")} lead={t("orders.erp.downloadLead")}>
          {unset && (
            <Notice tone="warn">
              {unset} {t("orders.erp.refused")}{" "}
              <Link href={`/orders/erp?batch=${batch.id}`} className="font-medium underline">
                {t("orders.erp.set")}
              </Link>
            </Notice>
          )}
          {rounded && (
            <Notice tone="warn">
              {rounded} {t("orders.erp.rounded")}
            </Notice>
          )}
          {links(erpFormats)}
        </Card>
      )}
    </>
  );
}
