import { IdentifyAnswer } from "@/components/search/identify/answer";
import { IdentifyForm } from "@/components/search/identify/form";
import { ToQuoteForm } from "@/components/search/to-quote";
import { priceNote } from "@/components/sizing/save/purpose-header";
import { PageHeader } from "@/components/ui/page-header";
import { Tabs } from "@/components/ui/tabs";
import { identifyBelt } from "@/lib/desk/search/identify";
import { measurementSchemas, measuringWays } from "@/lib/desk/search/measurements";
import { readFilters } from "@/lib/entry/web/filters";
import { page } from "@/lib/entry/web/page";
import { href, oneOf } from "@/lib/formats/url";
import { addArticleToBasket } from "../order/actions";
import { addArticleToQuote } from "../quotes/actions";

export default page("signedIn", async ({ actor, t, query }) => {
  const by = oneOf(measuringWays, query.by) ?? "size";
  const asked = Object.keys(query).some((name) => name !== "by");
  const read = asked
    ? await readFilters(measurementSchemas[by], query, (one) => identifyBelt(actor, one))
    : undefined;
  const found = read?.value;
  const tabs = measuringWays.map((way) => ({
    href: href("/identify", { by: way }),
    label: t(`search.identify.ways.${way}`),
  }));
  return (
    <>
      <PageHeader title={t("search.identify.title")} />
      <Tabs label={t("search.identify.title")} current={href("/identify", { by })} tabs={tabs} />
      {/* On a phone the answer comes first, so that it is on the screen without scrolling. */}
      <div className="grid max-w-xl grid-cols-1 items-start gap-6 md:max-w-6xl xl:grid-cols-[22rem_minmax(0,1fr)]">
        {found && (
          <IdentifyAnswer found={found} priceNote={priceNote(t, actor, {})}>
            {found.sections.some(({ belts }) => belts.some(({ offers }) => offers[0])) && (
              <ToQuoteForm
                actor={actor}
                action={actor.role === "customer" ? addArticleToBasket : addArticleToQuote}
                quantity={found.measured.belts}
              />
            )}
          </IdentifyAnswer>
        )}
        <div key={href("", query)} id="measure" className="max-w-xl xl:order-first">
          <IdentifyForm by={by} query={query} fieldErrors={read?.fieldErrors} />
        </div>
      </div>
    </>
  );
});
