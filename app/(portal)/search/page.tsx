import { ArticleCard, CodeLink } from "@/components/search/article-card";
import { MeasureAnswer, MeasureFaults } from "@/components/search/measure";
import { RecordLists } from "@/components/search/record-lists";
import { ToQuoteForm } from "@/components/search/to-quote";
import { Card } from "@/components/ui/card";
import { Empty } from "@/components/ui/empty";
import { Link } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import { currentCompany } from "@/lib/desk/company/company";
import { found } from "@/lib/formats/errors";
import { dayIn } from "@/lib/formats/days";
import { isSearchable } from "@/lib/desk/search/find-records";
import { measureSchema } from "@/lib/desk/search/measured";
import { isEmpty, search } from "@/lib/desk/search/search";
import { readFilters } from "@/lib/entry/web/filters";
import { page } from "@/lib/entry/web/page";
import { addArticleToBasket } from "../order/actions";
import { addArticleToQuote } from "../quotes/actions";

const examples = ["480h200", "SPA2800", "B60", "B 1520 Li"];

export default page("signedIn", async ({ actor, t, query }) => {
  const today = dayIn(found(await currentCompany()).timeZone, new Date());
  const text = query.q?.trim() ?? "";
  const form = query.section ? await readFilters(measureSchema, query, (one) => one) : undefined;
  const asked = form?.value ?? text;
  const findings = asked ? await search(actor, asked, today) : undefined;
  const nothing = !findings || isEmpty(findings);
  const advice = !text ? "start" : isSearchable(text) ? "nothing" : "tooShort";
  return (
    <>
      <PageHeader title={t("search.title")} />
      <form
        key={text}
        role="search"
        aria-label={t("search.title")}
        action="/search"
        className="-mt-2 flex gap-2"
      >
        <input
          type="search"
          name="q"
          defaultValue={text}
          aria-label={t("search.title")}
          placeholder={t("search.hint", { role: actor.role })}
          className="control max-w-xl"
        />
        <button className="button button-primary">{t("search.go")}</button>
      </form>
      {form && !form.value && <MeasureFaults fieldErrors={form.fieldErrors} />}
      {findings?.measure && <MeasureAnswer measure={findings.measure} />}
      {(findings?.article?.offers[0] ?? findings?.articles[0]) && (
        <ToQuoteForm
          actor={actor}
          action={actor.role === "customer" ? addArticleToBasket : addArticleToQuote}
        />
      )}
      {findings?.article && (
        <ArticleCard article={findings.article} staff={actor.role !== "customer"} />
      )}
      {findings && <RecordLists actor={actor} text={text} today={today} findings={findings} />}
      {!form && nothing && (
        <Card flush>
          <Empty text={t(`search.${advice}`, { text })}>
            <p className="flex flex-wrap justify-center gap-4">
              {examples.map((code) => (
                <CodeLink key={code} code={code} />
              ))}
            </p>
          </Empty>
        </Card>
      )}
      <Link href="/identify" className="link w-fit py-1">
        {t("search.identify.link")}
      </Link>
    </>
  );
});
