import type { ReactNode } from "react";
import { TextArea } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import type { DesignActivity } from "@/lib/desk/designs/design-activity";
import type { FormAction } from "@/lib/platform/forms/state";
import { pageWords } from "@/lib/entry/web/words";

interface Props {
  designId: string;
  comments: DesignActivity["comments"];
  add: FormAction;
}

export function Comments({ designId, comments, add }: Props): ReactNode {
  const { t, f } = pageWords();
  return (
    <Card title={t("designs.comments.title")} lead={t("designs.comments.lead")} flush>
      <ol className="divide-y divide-line">
        {comments.map(({ id, author, createdAt, text }) => (
          <li key={id} className="grid grid-cols-1 gap-1 px-4 py-3">
            <p className="flex flex-wrap items-center gap-x-2">
              <span className="font-medium">{author.name}</span>
              {author.role === "customer" && <Badge>{t("common.roles.customer")}</Badge>}
              <span className="text-xs text-muted">{f.dateTime(createdAt)}</span>
            </p>
            <p className="whitespace-pre-line">{text}</p>
          </li>
        ))}
        <li className="p-4">
          <Form action={add} values={{ id: designId }} className="flex flex-col gap-2">
            <TextArea name="text" label={t("designs.comments.text")} rows={2} />
            <Submit variant="secondary">{t("designs.comments.add")}</Submit>
          </Form>
        </li>
      </ol>
    </Card>
  );
}
