import Image from "next/image";
import type { ReactNode } from "react";
import { Checkbox } from "@/components/form/fields";
import { ActionButton, Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { canRemove } from "@/lib/desk/quotes/attachments/change-files";
import type { ListedFile } from "@/lib/desk/quotes/attachments/get-files";
import { pageWords } from "@/lib/entry/web/words";
import type { Actor } from "@/lib/platform/auth/actor";
import type { FormAction } from "@/lib/platform/forms/state";
import { FileLink } from "./file-link";
import { FilesField } from "./files-field";

type Actions = Record<"submitAttachments" | "deleteAttachment" | "shareAttachment", FormAction>;

interface Props {
  actor: Actor;
  on: "quote" | "design" | "machine";
  id: string;
  files: ListedFile[];
  actions: Actions;
}

function FileRow({
  actor,
  file,
  actions,
}: {
  actor: Actor;
  file: ListedFile;
  actions: Actions;
}): ReactNode {
  const { t, f } = pageWords();
  const { id, name, shared, frozen, authorName, createdAt } = file;
  const staff = actor.role !== "customer";
  const toggle = shared ? "hide" : "share";
  return (
    <li className="min-w-0">
      {file.machineId && file.mimeType.startsWith("image/") && (
        <Image
          src={`/attachments/${id}`}
          alt=""
          width={640}
          height={480}
          unoptimized
          className="mb-1 max-h-56 w-full rounded-md bg-canvas object-contain"
        />
      )}
      <FileLink file={file} />
      <div className="flex flex-wrap items-center gap-x-2 pl-5.5 text-xs text-muted">
        {staff && (
          <Badge tone={shared ? "accent" : "warn"}>
            {t(shared ? "attachments.shared" : "attachments.internal")}
          </Badge>
        )}
        {`${authorName} · ${f.date(createdAt)}`}
        <div className="-ml-2 flex">
          {staff && !frozen && (
            <ActionButton
              action={actions.shareAttachment}
              values={{ id, shared: shared ? "" : "on" }}
              variant="quiet"
              label={`${t(`attachments.${toggle}`)} ${name}`}
            >
              {t(`attachments.${toggle}`)}
            </ActionButton>
          )}
          {canRemove(actor, file) && (
            <ActionButton
              action={actions.deleteAttachment}
              values={{ id }}
              variant="quiet"
              label={`${t("attachments.remove")} ${name}`}
            >
              {t("attachments.remove")}
            </ActionButton>
          )}
        </div>
      </div>
    </li>
  );
}

/** The files of a quote, a design or a machine. Those of a question are shown with it. */
export function FilesCard({ actor, on, id, files, actions }: Props): ReactNode {
  const { t } = pageWords();
  const own = files.filter(({ questionId }) => !questionId);
  return (
    <Card title={own.length > 0 ? t("attachments.title") : undefined}>
      {own.length > 0 && (
        <ul className="grid grid-cols-1 gap-2">
          {own.map((file) => (
            <FileRow key={file.id} {...{ actor, file, actions }} />
          ))}
        </ul>
      )}
      <Form
        action={actions.submitAttachments}
        values={{ id, on }}
        summary={t(on === "machine" ? "machines.addPhotos" : "attachments.add")}
      >
        <FilesField label={t("attachments.title")} />
        {actor.role !== "customer" && (
          <Checkbox
            name="shared"
            label={t("attachments.shareNew")}
            hint={t("attachments.shareHint")}
            checked={on === "machine"}
          />
        )}
        <Submit variant="secondary">{t("attachments.attach")}</Submit>
      </Form>
    </Card>
  );
}
