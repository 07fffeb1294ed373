import { FilesCard } from "@/components/attachments/files-card";
import { listFiles } from "@/lib/desk/quotes/attachments/get-files";
import { Comments } from "@/components/designs/comments";
import { DesignHeader } from "@/components/designs/design-header";
import { DesignQuotes } from "@/components/designs/design-quotes";
import { ManageDesign } from "@/components/designs/manage-design";
import { OpenRequest, RequestQuote } from "@/components/designs/quote-request";
import { Revisions } from "@/components/designs/revisions";
import { overloadText } from "@/components/sizing/drive/overload-text";
import { ActionButton } from "@/components/form/form";
import { AddToQuote } from "@/components/quotes/start/add-to-quote";
import { DriveCard } from "@/components/sizing/drive/drive-card";
import { folds, Workings } from "@/components/sizing/drive/workings";
import { Card } from "@/components/ui/card";
import { Facts } from "@/components/ui/facts";
import { getDesignActivity } from "@/lib/desk/designs/design-activity";
import { getDesign } from "@/lib/desk/designs/get-design";
import { dutyFacts, dutyLine } from "@/lib/desk/sizing/duty-words";
import { priceDrive } from "@/lib/desk/catalogue/pricing/price-drive";
import { catalogueFor } from "@/lib/desk/sizing/sizer";
import { overloadedToday } from "@/lib/desk/designs/today";
import { Notice } from "@/components/ui/notice";
import { pageWords } from "@/lib/entry/web/words";
import { page } from "@/lib/entry/web/page";
import { dismissQuoteRequest } from "../../actions";
import * as fileActions from "../../attachments/actions";
import { addDesignToQuote } from "../../quotes/actions";
import {
  archiveDesign,
  submitComment,
  submitDesignCopy,
  submitDesignName,
  submitQuoteRequest,
} from "../actions";

export default page("signedIn", async ({ actor, params: { id }, query, ...words }) => {
  const { t } = words;
  const [design, { revisions, comments, openRequest, quotes }, files] = await Promise.all([
    getDesign(actor, id, query.revision),
    getDesignActivity(actor, id),
    listFiles(actor, { designId: id }),
  ]);
  const { drive, duty, steps, curve } = design.snapshot;
  const { book } = await catalogueFor(actor, design.account.id);
  const belt = book.offerPart(drive.belt, drive.belt.count, drive.brand).article;
  const overloaded =
    actor.role !== "customer" &&
    overloadedToday(design.snapshot, book.brands.grade(belt?.brand ?? drive.brand ?? ""));
  // A quote always takes the latest revision.
  const quotable = !design.archivedAt && design.revision === design.latestRevision;
  const quoting =
    actor.role === "customer" ? (
      <RequestQuote designId={id} open={openRequest} send={submitQuoteRequest} />
    ) : (
      <AddToQuote
        actor={actor}
        action={addDesignToQuote}
        designId={id}
        accountId={design.account.id}
        quantity={openRequest?.quantity}
      />
    );
  return (
    <>
      <DesignHeader actor={actor} design={design} />
      {overloaded && <Notice tone="bad">{overloadText(overloaded, "design", pageWords())}</Notice>}
      {openRequest && (
        <OpenRequest request={openRequest}>
          {actor.role !== "customer" && (
            <ActionButton
              action={dismissQuoteRequest}
              values={{ id: openRequest.id }}
              variant="quiet"
            >
              {t("designs.request.dismiss")}
            </ActionButton>
          )}
        </OpenRequest>
      )}
      <div className="grid grid-cols-1 items-start gap-6 xl:grid-cols-[minmax(0,1fr)_20rem] xl:grid-rows-[auto_1fr]">
        <DriveCard
          drive={drive}
          price={priceDrive(drive, book)}
          priceNote={t("designs.pricesToday")}
          lead={dutyLine(words, duty)}
        />
        <div className="flex flex-col gap-6 xl:row-span-2">
          <DesignQuotes quotes={quotes}>{quotable && quoting}</DesignQuotes>
          <Comments designId={id} comments={comments} add={submitComment} />
          <FilesCard {...{ actor, id, files }} on="design" actions={fileActions} />
          <Revisions design={design} revisions={revisions} />
          <ManageDesign
            actor={actor}
            design={design}
            rename={submitDesignName}
            copy={submitDesignCopy}
            archive={archiveDesign}
          />
        </div>
        <div className="flex flex-col gap-6">
          <Card title={t("designs.duty")}>
            <Facts items={dutyFacts(words, duty)} />
          </Card>
          <Workings drive={drive} steps={() => steps} curve={curve} open={folds} />
        </div>
      </div>
    </>
  );
});
