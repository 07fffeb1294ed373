import type { ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { ActionButton, Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import type { AccountDetail, Contact } from "@/lib/desk/accounts/get-account";
import type { FormAction } from "@/lib/platform/forms/state";
import { view } from "@/lib/entry/web/view";
import { RecordsCard } from "./records-card";

interface Props {
  account: AccountDetail;
  save: FormAction;
  remove: FormAction;
}

export async function Contacts({ account, save, remove }: Props): Promise<ReactNode> {
  const { t } = await view();
  const form = (contact?: Contact): ReactNode => (
    <Form
      action={save}
      values={{ accountId: account.id, id: contact?.id }}
      summary={t(contact ? "common.edit" : "accounts.contact.add")}
    >
      <Input name="name" label={t("common.name")} defaultValue={contact?.name} required />
      <Input name="email" type="email" label={t("common.email")} defaultValue={contact?.email} />
      <Input name="phone" type="tel" label={t("common.phone")} defaultValue={contact?.phone} />
      <Submit variant="secondary">{t("accounts.contact.save")}</Submit>
    </Form>
  );
  return (
    <RecordsCard
      title={t("accounts.contact.title")}
      empty={t("accounts.contact.empty")}
      items={account.contacts}
      render={(contact) => (
        <>
          <div className="flex items-center justify-between gap-2">
            <p className="min-w-0 font-medium">{contact.name}</p>
            <ActionButton
              action={remove}
              values={{ id: contact.id }}
              variant="danger"
              label={t("common.removeNamed", { name: contact.name })}
            >
              {t("common.remove")}
            </ActionButton>
          </div>
          <p className="whitespace-pre-line text-muted">
            {`${contact.email}\n${contact.phone}`.trim()}
          </p>
          {form(contact)}
        </>
      )}
    >
      {form()}
    </RecordsCard>
  );
}
