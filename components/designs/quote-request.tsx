import type { ReactNode } from "react";
import { Input, TextArea } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Notice } from "@/components/ui/notice";
import type { DesignActivity } from "@/lib/desk/designs/design-activity";
import type { FormAction } from "@/lib/platform/forms/state";
import { pageWords } from "@/lib/entry/web/words";

type Request = NonNullable<DesignActivity["openRequest"]>;

export function OpenRequest(props: { request: Request; children?: ReactNode }): ReactNode {
  const { t, f } = pageWords();
  const { author, quantity, createdAt, message } = props.request;
  return (
    <Notice role="status">
      <div className="flex flex-wrap items-start justify-between gap-x-4 gap-y-2">
        <div className="min-w-0">
          <p className="font-medium">
            {t("designs.request.open", { name: author.name, quantity, date: f.date(createdAt) })}
          </p>
          {message && <p className="whitespace-pre-line">{message}</p>}
        </div>
        {props.children}
      </div>
    </Notice>
  );
}

interface Props {
  designId: string;
  open: Request | undefined;
  send: FormAction;
}

export function RequestQuote({ designId, open, send }: Props): ReactNode {
  const { t } = pageWords();
  return (
    <Form action={send} values={{ designId }} summary={open && t("designs.request.change")}>
      <Input
        name="quantity"
        label={t("designs.quantity")}
        inputMode="numeric"
        defaultValue={String(open?.quantity ?? 1)}
      />
      <TextArea
        name="message"
        label={t("designs.request.message")}
        defaultValue={open?.message}
        rows={2}
      />
      <Submit wide>{t(open ? "designs.request.update" : "designs.request.submit")}</Submit>
    </Form>
  );
}
