import type { ReactNode } from "react";
import { Form } from "@/components/form/form";
import { ListFileInput } from "@/components/form/list-file-input";
import { Submit } from "@/components/form/submit";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { Table } from "@/components/ui/table";
import type { TableSpec } from "@/lib/formats/files/columns";
import { MAX_FILE_MB } from "@/lib/formats/files/limits";
import type { FormAction } from "@/lib/platform/forms/state";
import type { ImportField } from "@/lib/platform/import-plan";
import type { ImportView } from "@/lib/desk/imports/records";
import { pageWords } from "@/lib/entry/web/words";
import { ImportBadge } from "./status-badge";

interface Props {
  kind: ImportView["kind"];
  accountId?: string;
  spec: TableSpec<ImportField>;
  recent: ImportView[];
  action: FormAction;
}

export function Upload({ kind, accountId, spec, recent, action }: Props): ReactNode {
  const { t, f } = pageWords();
  const names = (required: boolean): string =>
    (Object.keys(spec.titles) as ImportField[])
      .filter((field) => spec.required.includes(field) === required)
      .map((field) => t(`files.fields.${field}`))
      .join(", ");
  return (
    <>
      <div className="grid items-start gap-6 lg:grid-cols-2">
        <Card title={t("files.import.upload")}>
          <Form action={action} values={{ kind, accountId }}>
            <ListFileInput
              tooLarge={t("files.tooLarge", { max: MAX_FILE_MB })}
              label={t("files.import.file")}
              hint={t("files.import.limits", { rows: spec.maxRows, megabytes: MAX_FILE_MB })}
            />
            <Submit>{t("files.import.preview")}</Submit>
          </Form>
        </Card>
        <Card title={t("files.import.columns")}>
          <dl className="grid grid-cols-[auto_1fr] gap-x-4 gap-y-2">
            <dt className="text-muted">{t("files.import.required")}</dt>
            <dd className="font-medium">{names(true)}</dd>
            <dt className="text-muted">{t("files.import.optional")}</dt>
            <dd>{names(false)}</dd>
          </dl>
          <p className="text-muted">
            {t("files.import.anyLayout")} {t(`files.import.kinds.${kind}.rules`)}
          </p>
        </Card>
      </div>
      {recent.length > 0 && (
        <Card flush title={t("files.import.recent")}>
          <Table
            label={t("files.import.recent")}
            rows={recent}
            rowKey={({ id }) => id}
            columns={[
              {
                header: t("files.import.file"),
                cell: ({ id, fileName }) => (
                  <Link href={`/imports/${id}`} className="link wrap-anywhere">
                    {fileName}
                  </Link>
                ),
              },
              { header: t("common.status"), cell: (job) => <ImportBadge job={job} /> },
              { header: t("files.import.author"), cell: (job) => job.authorName, secondary: true },
              {
                header: t("common.date"),
                cell: (job) => f.dateTime(job.updatedAt),
                secondary: true,
              },
            ]}
          />
        </Card>
      )}
    </>
  );
}
