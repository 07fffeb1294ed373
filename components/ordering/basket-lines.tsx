import { X } from "lucide";
import { Fragment, type ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { Submit } from "@/components/form/submit";
import { Icon } from "@/components/ui/icon";
import { availabilityText } from "@/lib/desk/documents/quote-table";
import type { BasketLine, BasketView } from "@/lib/desk/quotes/reorder/price-basket";
import { pageWords } from "@/lib/entry/web/words";
import { withUnit } from "@/lib/formats/money/quantity";
import { given } from "@/lib/formats/paper/paper";

const row =
  "grid grid-cols-[minmax(0,1fr)_5rem_2rem] items-start gap-x-3 px-4 py-2.5 sm:grid-cols-[minmax(0,1fr)_7rem_5rem_2rem]";

function Count({
  id,
  name,
  quantity,
  unit,
}: Pick<BasketLine, "id" | "name" | "quantity"> & { unit?: string }): ReactNode {
  const { t, f } = pageWords();
  return (
    <>
      <Input
        name={`count.${id}`}
        label={t("ordering.basket.quantityOf", { name })}
        labelHidden
        unit={unit || undefined}
        inputMode={unit ? "decimal" : "numeric"}
        defaultValue={f.input(quantity)}
        className="col-start-2 row-start-1 sm:col-start-3 [&_input]:text-right [&_input:has(+span)]:pr-8"
      />
      <div className="col-start-3 row-start-1 -mr-2 pt-0.5 sm:col-start-4">
        <Submit
          variant="quiet"
          name="remove"
          value={id}
          label={t("ordering.basket.remove", { name })}
        >
          <Icon of={X} />
        </Submit>
      </div>
    </>
  );
}

function LineRow({ line }: { line: BasketLine }): ReactNode {
  const words = pageWords();
  const { t, f } = words;
  const {
    kind,
    name,
    detail,
    description,
    availability,
    change,
    net,
    netUnitPrice,
    quantity,
    unit,
  } = line;
  const coded = name !== description;
  return (
    <li className={`${row} ${line.driveId ? "pl-8" : ""}`}>
      <div className="min-w-0 wrap-anywhere">
        <p className={coded ? "font-mono font-medium" : "font-medium"}>{name}</p>
        <p className="line-clamp-2 text-xs text-muted">
          {kind === "request"
            ? t("ordering.basket.unknown")
            : given([coded && description, detail]).join(" · ")}
        </p>
        {availability && (
          <p
            className={`text-xs font-medium ${availability.inStock === "all" ? "text-good" : "text-warn"}`}
          >
            {availabilityText(availability, words)}
          </p>
        )}
        {change && <p className="text-xs font-medium text-warn">{change}</p>}
      </div>
      <p className="col-start-1 tabular-nums max-sm:pt-1 sm:col-start-2 sm:text-right">
        <span className="font-medium sm:block">
          {net ? f.money(net) : t("ordering.basket.toCome")}
        </span>{" "}
        {netUnitPrice && quantity !== 1 && (
          <span className="text-xs text-muted">
            {t("ordering.basket.each", { price: f.unitPrice(netUnitPrice) })}
          </span>
        )}
      </p>
      {line.editable ? (
        <Count {...line} />
      ) : (
        <p className="figure col-start-2 row-start-1 pr-3 sm:col-start-3">
          {withUnit(f.number(quantity, 3), unit)}
        </p>
      )}
    </li>
  );
}

export function BasketLines({ basket: { drives, lines } }: { basket: BasketView }): ReactNode {
  return (
    <ul className="divide-y divide-line">
      {lines.map((line, index) => {
        const drive =
          lines[index - 1]?.driveId !== line.driveId &&
          drives.find(({ id }) => id === line.driveId);
        return (
          <Fragment key={line.id}>
            {drive && (
              <li className={`${row} bg-canvas/70`}>
                <p className="self-center font-semibold wrap-anywhere">{drive.name}</p>
                <Count {...drive} />
              </li>
            )}
            <LineRow line={line} />
          </Fragment>
        );
      })}
    </ul>
  );
}
