import { ActionButton } from "@/components/form/form";
import { ApplyForm } from "@/components/imports/apply-form";
import { DoubtedRows, ListChoice, UnderstoodCounts } from "@/components/imports/catalogue-effect";
import { EffectCounts, EffectRows } from "@/components/imports/effect";
import { LayoutForm } from "@/components/imports/layout-form";
import { Progress } from "@/components/imports/progress";
import { ImportBadge } from "@/components/imports/status-badge";
import { ButtonLink } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { getAccount } from "@/lib/desk/accounts/get-account";
import { getImport } from "@/lib/desk/imports/get-import";
import { listPath, uploadPath } from "@/lib/desk/imports/paths";
import { page } from "@/lib/entry/web/page";
import {
  cancelImport,
  confirmImport,
  retryImport,
  submitImportLayout,
  submitImportList,
} from "../actions";
import { priceLists } from "@/lib/desk/catalogue/articles/lists";

export default page("manager", async ({ actor, t, f, params: { id } }) => {
  const job = await getImport(actor, id);
  const account = job.accountId ? await getAccount(actor, job.accountId) : undefined;
  const { status, step, kind, report } = job;
  const { layout, effect, failure } = report;
  return (
    <>
      <PageHeader
        title={job.fileName}
        badge={<ImportBadge job={job} />}
        lead={[account?.name, job.authorName, f.dateTime(job.updatedAt)]
          .filter(Boolean)
          .join(" · ")}
        back={{ href: uploadPath(job), label: t(`files.import.kinds.${kind}.title`) }}
      >
        {status === "applied" ? (
          <ButtonLink href={listPath(job)} variant="primary">
            {t(`files.import.kinds.${kind}.see`)}
          </ButtonLink>
        ) : (
          <ActionButton action={cancelImport} values={{ id }}>
            {t("files.import.cancel")}
          </ActionButton>
        )}
      </PageHeader>
      {(status === "reading" || status === "applying") && (
        <Progress status={status} percent={job.progressPct} />
      )}
      {status === "failed" && failure && (
        <>
          <Notice tone="bad" role="alert">
            {t(failure.key, failure.values)} {t("files.import.nothingChanged")}
          </Notice>
          <div className="flex flex-wrap gap-2">
            <ButtonLink href={uploadPath(job)} variant="primary">
              {t("files.import.anotherFile")}
            </ButtonLink>
            <ActionButton action={retryImport} values={{ id, step }}>
              {t("files.import.retry")}
            </ActionButton>
          </div>
        </>
      )}
      {status === "applied" && effect && (
        <Notice tone="good" role="status">
          {t("files.import.done", {
            ...effect.counts,
            removed: job.choices.removeAbsent ? effect.counts.absent : 0,
          })}
        </Notice>
      )}
      {(status === "previewed" || status === "applied") && effect && (
        <EffectCounts counts={effect.counts} />
      )}
      {(status === "previewed" || status === "applied") && effect?.catalogue && (
        <UnderstoodCounts effect={effect.catalogue} applied={status === "applied"}>
          {status === "previewed" && (
            <ListChoice
              job={job}
              effect={effect.catalogue}
              lists={await priceLists(actor)}
              action={submitImportList}
            />
          )}
        </UnderstoodCounts>
      )}
      {status === "previewed" && effect && (
        <ApplyForm job={job} counts={effect.counts} action={confirmImport} />
      )}
      {status === "previewed" && layout && (
        <LayoutForm job={job} layout={layout} action={submitImportLayout} />
      )}
      {status === "previewed" && effect?.catalogue && <DoubtedRows effect={effect.catalogue} />}
      {(status === "previewed" || status === "applied") && effect && (
        <EffectRows kind={kind} effect={effect} />
      )}
    </>
  );
});
