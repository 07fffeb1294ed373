import type { ReactNode } from "react";
import { AccountField } from "@/components/accounts/account-field";
import { Input } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Card } from "@/components/ui/card";
import { accountLabel } from "@/lib/desk/accounts/choose-account";
import type { Purpose } from "@/lib/desk/sizing-to-quote/purpose";
import { pageWords } from "@/lib/entry/web/words";
import { href, type Query } from "@/lib/formats/url";
import type { Staff } from "@/lib/platform/auth/actor";
import type { FormAction } from "@/lib/platform/forms/state";

interface Props {
  actor: Staff;
  /** `offerCompared`. */
  action: FormAction;
  /** The address of the comparison, which holds the duty. */
  query: Query;
  keys: string[];
  account: Purpose["account"];
}

/** Quotes the compared drives as alternatives. */
export function AlternativesForm({ actor, action, query, keys, account }: Props): ReactNode {
  const { t } = pageWords();
  const source = href("", { ...query, drive: keys[0] }).slice(1);
  return (
    <Card title={t("quotes.offer.title")} lead={t("quotes.offer.lead")}>
      <Form
        action={action}
        values={{ source, keys: keys.join() }}
        className="grid items-start gap-3 md:grid-cols-[1fr_1fr_7rem_auto] md:[&>button]:mt-6"
      >
        <AccountField actor={actor} defaultValue={account && accountLabel(account)} />
        <Input name="name" label={t("quotes.field.title")} required />
        <Input
          name="quantity"
          label={t("quotes.add.driveQuantity")}
          inputMode="numeric"
          defaultValue="1"
        />
        <Submit>{t("quotes.offer.submit")}</Submit>
      </Form>
    </Card>
  );
}
