import type { ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import type { AccountDraft } from "@/lib/desk/accounts/drafts";
import type { AccountDetail, Contact } from "@/lib/desk/accounts/get-account";
import type { UserSummary } from "@/lib/desk/users/list-users";
import type { FormAction } from "@/lib/platform/forms/state";
import { pageWords } from "@/lib/entry/web/words";
import { Confirmation } from "@/components/form/confirmation";
import { RecordsCard } from "./records-card";
import { RemoveRecord } from "./remove-record";

interface Props {
  account: AccountDetail;
  drafts: AccountDraft[];
  users: UserSummary[];
  save: FormAction;
  remove: FormAction;
  invite: FormAction;
}

export function Contacts({ account, drafts, users, save, remove, invite }: Props): ReactNode {
  const { t } = pageWords();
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
          <p className="font-medium">{contact.name}</p>
          <p className="whitespace-pre-line text-muted">
            {`${contact.email}\n${contact.phone}`.trim()}
          </p>
          {/* The form outlives its button, to show the link that there may be to pass on. */}
          <Form
            action={invite}
            values={{ accountId: account.id, name: contact.name, email: contact.email }}
            className="flex flex-col gap-2 *:my-1"
          >
            <Confirmation name="move" label={t("users.moveHere")} />
            {contact.email && !users.some(({ email }) => email === contact.email) && (
              <Submit variant="secondary">{t("accounts.contact.invite")}</Submit>
            )}
          </Form>
          {form(contact)}
          <RemoveRecord
            kind="contact"
            id={contact.id}
            name={contact.name}
            drafts={drafts.filter(({ contactId }) => contactId === contact.id)}
            action={remove}
          />
        </>
      )}
    >
      {form()}
    </RecordsCard>
  );
}
