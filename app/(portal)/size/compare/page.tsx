import { AlternativesForm } from "@/components/quotes/start/alternatives-form";
import { Comparison } from "@/components/sizing/drive/comparison";
import { priceNote } from "@/components/sizing/save/purpose-header";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Empty } from "@/components/ui/empty";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { comparedKeys, compareDrives, maxCompared } from "@/lib/desk/sizing/compare-drives";
import { dutyLine } from "@/lib/desk/sizing/duty-words";
import { loadPurpose } from "@/lib/desk/sizing-to-quote/purpose";
import { readDuty } from "@/lib/desk/sizing/read-duty";
import { page } from "@/lib/entry/web/page";
import { href } from "@/lib/formats/url";
import { offerCompared } from "../../quotes/actions";

export default page("signedIn", async ({ actor, query, ...words }) => {
  const { t } = words;
  const purpose = await loadPurpose(actor, query);
  const read = readDuty(query);
  const ticked = comparedKeys(query.compare);
  // A single tick is set against the drive on show.
  const keys = ticked.length === 1 ? comparedKeys([query.drive, ...ticked].join()) : ticked;
  const columns = read.ok
    ? await compareDrives(actor, read.value, { keys, accountId: purpose.account?.id })
    : [];
  const state = { ...query, compare: columns.map(({ drive }) => drive.key).join() };
  const back = href("/size", state);
  return (
    <>
      <PageHeader
        title={t("sizing.compare.title")}
        lead={read.ok && t("sizing.answerFor", { duty: dutyLine(words, read.value) })}
        back={{ href: back, label: t("common.nav.size") }}
      />
      {keys.length > maxCompared && (
        <Notice>{t("sizing.compare.tooMany", { max: maxCompared })}</Notice>
      )}
      <Card flush>
        {columns.length > 0 ? (
          <Comparison columns={columns} state={state} priceNote={priceNote(t, actor, purpose)} />
        ) : (
          <Empty text={t("sizing.compare.empty", { max: maxCompared })}>
            <ButtonLink href={back}>{t("sizing.compare.back")}</ButtonLink>
          </Empty>
        )}
      </Card>
      {actor.role !== "customer" && columns.length > 1 && (
        <AlternativesForm
          actor={actor}
          action={offerCompared}
          query={query}
          keys={columns.map(({ drive }) => drive.key)}
          account={purpose.account}
        />
      )}
    </>
  );
});
