"use client";

import { createContext, useContext, useEffect, useRef, useState, type ReactNode } from "react";
import { FormStateContext } from "@/components/form/live-form";
import { Badge } from "@/components/ui/badge";
import {
  shownAmounts,
  typedAmounts,
  type Amounts,
  type Figures,
} from "@/lib/desk/quotes/lines/typed-totals";
import { formatter, type Formatter, type Regional } from "@/lib/formats/i18n/format";
import type { Locale } from "@/lib/formats/i18n/locales";

const AmountsContext = createContext<{ amounts: Amounts | null; f: Formatter } | null>(null);

type Typed = Record<string, string>;

const figureField = /^allDiscountPct$|^(line|drive)\..*\.(quantity|unitPrice|discountPct|choice)$/;

/** The figures that differ from those that the form was shown with, as the server will find them. */
function changed(posted: Typed): Typed {
  const seen = JSON.parse(posted.seen ?? "{}") as Typed;
  return Object.fromEntries(
    Object.entries(posted).filter(
      ([name, text]) => figureField.test(name) && text !== (seen[name] ?? ""),
    ),
  );
}

interface Props {
  figures: Figures;
  regional: Regional & { locale: Locale };
  children: ReactNode;
}

/** Makes each `Amount` follow the typing, and posts which amounts were on the screen. */
export function LiveAmounts({ figures, regional, children }: Props): ReactNode {
  const { answerId, values } = useContext(FormStateContext);
  const [typed, setTyped] = useState(() => changed(values ?? {}));
  const ref = useRef<HTMLInputElement>(null);

  useEffect(() => {
    const form = ref.current!.form!;
    const read = (): void => setTyped(changed(Object.fromEntries(new FormData(form)) as Typed));
    read();
    form.addEventListener("input", read);
    return () => form.removeEventListener("input", read);
  }, [figures, answerId]);

  const { locale } = regional;
  const amounts = typedAmounts(figures, typed, locale);
  return (
    <AmountsContext value={{ amounts, f: formatter(locale, regional) }}>
      <input
        ref={ref}
        type="hidden"
        name="amounts"
        value={amounts ? shownAmounts(amounts.totals, amounts.offered) : ""}
      />
      <div className="contents" data-typed={Object.keys(typed).length > 0 || undefined}>
        {children}
      </div>
    </AmountsContext>
  );
}

/** One of the totals, or the net of the line or drive with this id. `none` is said of no price. */
export function Amount({ of, none }: { of: string; none?: string }): ReactNode {
  const { amounts, f } = useContext(AmountsContext)!;
  if (!amounts) return "…";
  const { net, vat, gross } = amounts.totals;
  const amount = { net, gross, vat: vat[0]?.amount }[of] ?? amounts.nets[of];
  return amount ? f.money(amount) : <Badge tone="bad">{none}</Badge>;
}

/** The quantity of a drive's part, which follows the number of drives. */
export function Quantity({ of }: { of: string }): ReactNode {
  const { amounts, f } = useContext(AmountsContext)!;
  return amounts ? f.number(amounts.quantities[of]!) : "…";
}
