import type { ReactNode } from "react";
import { Input, Select, TextArea } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Badge } from "@/components/ui/badge";
import { addressLines } from "@/lib/desk/accounts/address-lines";
import type { AccountDraft } from "@/lib/desk/accounts/drafts";
import type { AccountDetail, Address } from "@/lib/desk/accounts/get-account";
import { addressKinds } from "@/lib/desk/accounts/schema";
import type { FormAction } from "@/lib/platform/forms/state";
import { pageWords } from "@/lib/entry/web/words";
import { RecordsCard } from "./records-card";
import { RemoveRecord } from "./remove-record";

interface Props {
  account: AccountDetail;
  drafts: AccountDraft[];
  save: FormAction;
  remove: FormAction;
}

export function Addresses({ account, drafts, save, remove }: Props): ReactNode {
  const { t } = pageWords();
  const billed = account.addresses.some(({ kind }) => kind === "billing");
  const form = (address?: Address): ReactNode => (
    <Form
      action={save}
      values={{ accountId: account.id, id: address?.id }}
      summary={t(address ? "common.edit" : "accounts.address.add")}
    >
      <Select
        name="kind"
        label={t("accounts.address.kind")}
        defaultValue={address?.kind ?? (billed ? "delivery" : "billing")}
        options={addressKinds.map((value) => ({
          value,
          label: t(`accounts.address.kinds.${value}`),
        }))}
      />
      <TextArea
        name="street"
        label={t("accounts.address.street")}
        rows={2}
        defaultValue={address?.street}
      />
      <div className="grid grid-cols-[7rem_1fr] gap-3">
        <Input
          name="postcode"
          label={t("accounts.address.postcode")}
          defaultValue={address?.postcode}
        />
        <Input
          name="city"
          label={t("accounts.address.city")}
          defaultValue={address?.city}
          required
        />
      </div>
      <Input name="country" label={t("accounts.address.country")} defaultValue={address?.country} />
      <Submit variant="secondary">{t("accounts.address.save")}</Submit>
    </Form>
  );
  return (
    <RecordsCard
      title={t("accounts.address.title")}
      empty={t("accounts.address.empty")}
      items={account.addresses}
      render={(address) => (
        <>
          <div>
            <Badge>{t(`accounts.address.kinds.${address.kind}`)}</Badge>
          </div>
          <p className="whitespace-pre-line">{addressLines(address).join("\n")}</p>
          {form(address)}
          <RemoveRecord
            kind="address"
            id={address.id}
            name={address.city}
            drafts={drafts.filter(({ deliveryAddressId }) => deliveryAddressId === address.id)}
            action={remove}
          />
        </>
      )}
    >
      {form()}
    </RecordsCard>
  );
}
