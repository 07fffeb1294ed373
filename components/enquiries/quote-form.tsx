import type { ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { listName, type EnquiryHead } from "@/lib/desk/enquiries/get-enquiry";
import { pageWords } from "@/lib/entry/web/words";
import type { FormAction } from "@/lib/platform/forms/state";

interface Props {
  enquiry: EnquiryHead;
  action: FormAction;
  submit: string;
}

export function QuoteForm({ enquiry, action, submit }: Props): ReactNode {
  const { t } = pageWords();
  return (
    <Form action={action} values={{ id: enquiry.id }} className="flex flex-wrap items-end gap-3">
      <Input
        name="title"
        label={t("enquiries.quoteTitle")}
        defaultValue={listName(enquiry)}
        className="max-w-md flex-1 basis-60"
      />
      <Submit>{submit}</Submit>
    </Form>
  );
}
