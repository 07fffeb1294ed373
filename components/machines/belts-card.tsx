import type { ReactNode } from "react";
import { Checkbox, Input } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Card } from "@/components/ui/card";
import { availabilityText } from "@/lib/desk/documents/quote-table";
import { beltSet, type Fitted } from "@/lib/desk/machines/calculation";
import type { FullMachine } from "@/lib/desk/machines/find-machine";
import type { LabelNews } from "@/lib/desk/machines/open-label";
import type { BeltOffer } from "@/lib/desk/machines/order-belts";
import { pageWords } from "@/lib/entry/web/words";
import type { Actor } from "@/lib/platform/auth/actor";
import type { FormAction } from "@/lib/platform/forms/state";

interface Props {
  /** Absent for someone who only holds the label. */
  actor: Actor | undefined;
  machine: FullMachine;
  offer: BeltOffer;
  pending: LabelNews["pending"];
  /** How the form names the machine. */
  values: Record<string, string | undefined>;
  action: FormAction;
}

function BeltSet({
  drive,
  set,
  ticked,
}: {
  drive: Fitted;
  set: BeltOffer["sets"][number];
  ticked: boolean;
}): ReactNode {
  const words = pageWords();
  const { t, f } = words;
  const { availability, net } = set;
  const big = "font-mono text-2xl font-semibold tracking-tight wrap-anywhere";
  return (
    <div>
      {drive.name && <p className="text-muted">{drive.name}</p>}
      <div className="flex flex-wrap items-baseline justify-between gap-x-4">
        {ticked ? (
          <Checkbox
            name={`drive.${drive.id}`}
            label={beltSet(drive)}
            checked
            className={`${big} [&_input]:size-6`}
          />
        ) : (
          <p className={big}>{beltSet(drive)}</p>
        )}
        {net && <p className="tabular-nums">{t("machines.belts.net", { net: f.money(net) })}</p>}
      </div>
      <p className={`font-medium ${availability?.inStock === "all" ? "text-good" : "text-warn"}`}>
        {(availability && availabilityText(availability, words)) || t("machines.belts.toConfirm")}
      </p>
    </div>
  );
}

/** A machine's belts, whether they are in stock, and the one button that gets them. */
export function BeltsCard({
  actor,
  machine: { drives, tag },
  offer,
  pending,
  values,
  action,
}: Props): ReactNode {
  const { t, f } = pageWords();
  if (drives.length === 0) return <Card>{t("machines.belts.none")}</Card>;
  const step =
    actor && actor.role !== "customer" ? "quote" : actor && offer.direct ? "order" : "ask";
  const shown = Object.fromEntries(
    drives.map(({ id }, index) => [`shown.${id}`, offer.sets[index]!.net ?? undefined]),
  );
  return (
    <Card>
      <Form
        action={action}
        values={{
          ...values,
          ...(step === "order" && { ...shown, order: "on" }),
          all: drives.length === 1 ? "on" : "",
        }}
        className="flex flex-col gap-3 [&_.button]:min-h-12 [&_.button]:text-base [&_.control]:min-h-11"
      >
        {drives.map((drive, index) => (
          <BeltSet
            key={drive.id}
            drive={drive}
            set={offer.sets[index]!}
            ticked={drives.length > 1}
          />
        ))}
        {pending && (
          <p className="text-muted">
            {t(`machines.belts.pending.${pending.kind}`, { day: f.day(pending.day) })}
          </p>
        )}
        {!actor && (
          <>
            <Input name="name" label={t("auth.setup.yourName")} autoComplete="name" required />
            <Input name="phone" type="tel" label={t("machines.belts.phone")} autoComplete="tel" />
          </>
        )}
        {step === "order" && (
          <Input name="reference" label={t("machines.belts.reference")} placeholder={tag} />
        )}
        <Submit wide>{t(`machines.belts.${step}`)}</Submit>
        {step === "order" && (
          <p className="text-xs text-muted">{t("ordering.basket.next.direct")}</p>
        )}
      </Form>
    </Card>
  );
}
