import { Plus } from "lucide";
import type { ReactNode } from "react";
import { FilesField } from "@/components/attachments/files-field";
import { Fold, Input, Select, TextArea } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Card } from "@/components/ui/card";
import { Icon } from "@/components/ui/icon";
import { basketLines } from "@/lib/desk/quotes/reorder/basket";
import type { BasketView } from "@/lib/desk/quotes/reorder/price-basket";
import { pageWords } from "@/lib/entry/web/words";
import type { FormAction } from "@/lib/platform/forms/state";
import { BasketLines } from "./basket-lines";

function Contents({ basket }: { basket: BasketView }): ReactNode {
  const { t, f } = pageWords();
  const { lines, netTotal, hindrance, orderLimit = "0", addresses } = basket;
  const unpriced = lines.filter(({ net }) => net === null).length;
  return (
    <div className="grid items-start gap-x-6 gap-y-4 lg:grid-cols-[minmax(0,1fr)_20rem]">
      <Card
        flush
        title={t("ordering.basket.title")}
        actions={<Submit variant="quiet">{t("ordering.basket.update")}</Submit>}
      >
        <BasketLines basket={basket} />
      </Card>
      <Card>
        <p className="text-muted">
          <span className="block text-2xl font-semibold tracking-tight text-ink tabular-nums">
            {unpriced === lines.length ? "—" : f.money(netTotal)}
          </span>
          {t("ordering.basket.total", { unpriced })}
        </p>
        <Input
          name="reference"
          label={t(hindrance ? "ordering.basket.reference" : "quotes.answer.orderReference")}
          hint={hindrance ? undefined : t("quotes.answer.orderHint")}
        />
        {addresses.length > 1 ? (
          <Select
            name="deliveryAddressId"
            label={t("quotes.field.deliveryAddress")}
            options={addresses.map(({ id, label }) => ({ value: id, label }))}
          />
        ) : (
          addresses[0] && (
            <p className="text-xs text-muted">{t("ordering.basket.deliveredTo", addresses[0])}</p>
          )
        )}
        <Fold summary={t("ordering.basket.more")} names={["note", "files"]}>
          <TextArea name="note" label={t("ordering.basket.note")} rows={2} />
          <FilesField />
        </Fold>
        {!hindrance && (
          <Submit wide name="intent" value="order">
            {t("ordering.basket.order")}
          </Submit>
        )}
        <Submit wide name="intent" value="ask" variant={hindrance ? "primary" : "secondary"}>
          {t("ordering.basket.ask")}
        </Submit>
        <p className="text-xs text-muted">
          {t(`ordering.basket.next.${hindrance ?? "direct"}`, { limit: f.money(orderLimit) })}
        </p>
      </Card>
    </div>
  );
}

/** The list and the basket are one form, so that no button loses what is typed in the other. */
export function Basket({ basket, action }: { basket: BasketView; action: FormAction }): ReactNode {
  const { t } = pageWords();
  const filled = basket.lines.length > 0;
  return (
    <Form action={action} values={{ shownTotal: basket.netTotal }} className="flex flex-col gap-6">
      <Card>
        <div className="grid items-start gap-3 sm:grid-cols-[minmax(0,1fr)_auto]">
          <TextArea
            name="list"
            label={t("ordering.list.label")}
            hint={t("ordering.list.hint", { max: basketLines })}
            placeholder="4 x SPB 2500"
            rows={2}
          />
          <div className="sm:pt-6">
            <Submit variant={filled ? "secondary" : "primary"}>
              <Icon of={Plus} />
              {t("ordering.list.add")}
            </Submit>
          </div>
        </div>
      </Card>
      {filled && <Contents basket={basket} />}
    </Form>
  );
}
