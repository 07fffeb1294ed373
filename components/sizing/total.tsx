import type { ReactNode } from "react";
import type { DrivePrice } from "@/lib/desk/catalogue/price-drive";
import { view } from "@/lib/entry/web/view";

/** A drive's price, with what it leaves out. */
export async function Total({ price }: { price: DrivePrice }): Promise<ReactNode> {
  const { t, f } = await view();
  if (!price.total) return <span className="font-normal text-muted">{t("sizing.onRequest")}</span>;
  return (
    <>
      {f.money(price.total)}
      {price.withoutBushes && (
        <span className="block text-xs font-normal tracking-normal text-muted">
          {t("sizing.plusBushes")}
        </span>
      )}
    </>
  );
}
