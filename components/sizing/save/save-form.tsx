import type { ReactNode } from "react";
import { AccountField } from "@/components/accounts/account-field";
import { Input } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { accountLabel } from "@/lib/desk/accounts/choose-account";
import type { Actor } from "@/lib/platform/auth/actor";
import type { FormAction } from "@/lib/platform/forms/state";
import { purposeQuery, type Purpose } from "@/lib/desk/sizing-to-quote/purpose";
import { href, type Query } from "@/lib/formats/url";
import { pageWords } from "@/lib/entry/web/words";
import { TwinChoice } from "./twin-choice";

interface Props {
  actor: Actor;
  purpose: Purpose;
  /** The fields as typed, with the key of a sized drive as `drive`. */
  source: Query;
  name: string;
  action: FormAction;
}

function Buttons({ actor, purpose }: Pick<Props, "actor" | "purpose">): ReactNode {
  const { t } = pageWords();
  if (purpose.row) return <Submit>{t("sizing.save.row", { row: purpose.row.row })}</Submit>;
  if (purpose.revising) {
    // The first button is the one that Enter presses.
    return (
      <>
        <Submit name="intent" value="revise">
          {t("sizing.save.revision", { number: purpose.revising.after + 1 })}
        </Submit>
        <Submit name="intent" value="save" variant="secondary">
          {t("sizing.save.asNew")}
        </Submit>
      </>
    );
  }
  const save = (
    <Submit name="intent" value="save" variant="secondary">
      {t("common.save")}
    </Submit>
  );
  const customer = actor.role === "customer";
  // For staff, Enter makes the quote. A customer's request goes out, so it takes a click.
  return (
    <>
      {customer && save}
      <Submit name="intent" value="quote">
        {t(customer ? "sizing.save.request" : "sizing.save.quote")}
      </Submit>
      {!customer && save}
    </>
  );
}

export function SaveForm({ actor, purpose, source, name, action }: Props): ReactNode {
  const { t } = pageWords();
  const { account, revising, row } = purpose;
  const label = account && accountLabel(account);
  return (
    <Form
      action={action}
      values={{ ...purposeQuery(purpose), account: undefined, source: href("", source) }}
      // An answer that is out of date cannot be saved or quoted.
      className="bottom-0 flex flex-wrap items-start gap-3 bg-canvas px-4 py-3 xl:sticky xl:shadow-[0_-1px_0_var(--color-line)] stale:hidden"
    >
      <Input
        name="name"
        label={t("sizing.save.name")}
        defaultValue={revising?.design.name ?? row?.name ?? name}
        className="flex-1 basis-40"
      />
      {actor.role !== "customer" && !revising && !row && (
        <AccountField actor={actor} defaultValue={label} className="flex-1 basis-44" />
      )}
      {!revising && (
        <Input
          name="quantity"
          label={t("sizing.save.quantity")}
          inputMode="numeric"
          defaultValue={String(row?.quantity ?? 1)}
          className="w-20"
        />
      )}
      <TwinChoice>
        <Submit name="twin" value="open">
          {t("sizing.twin.open")}
        </Submit>
        <Submit name="twin" value="again" variant="secondary">
          {t("sizing.twin.again")}
        </Submit>
      </TwinChoice>
      <div className="ml-auto flex flex-wrap justify-end gap-2 max-sm:w-full max-sm:*:grow sm:pt-6">
        <Buttons actor={actor} purpose={purpose} />
      </div>
    </Form>
  );
}
