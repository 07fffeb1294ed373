import { RevisionComparison } from "@/components/quotes/sent/comparison";
import { PageHeader } from "@/components/ui/page-header";
import { Tabs } from "@/components/ui/tabs";
import { compareRevisions } from "@/lib/desk/quotes/queries/compare";
import { page } from "@/lib/entry/web/page";

export default page("signedIn", async ({ actor, t, params: { id }, query }) => {
  const comparison = await compareRevisions(actor, id, Number(query.with) || undefined);
  const { quote, before, after } = comparison;
  const others = quote.revisions.filter((one) => one.id !== id);
  const address = (revision: number): string => `/quotes/${id}/compare?with=${revision}`;
  return (
    <>
      <PageHeader
        title={t("quotes.compare.title", { before: before.revision, after: after.revision })}
        lead={quote.title}
        back={{
          href: `/quotes/${id}`,
          label: t("quotes.name", { number: quote.number ?? "", revision: quote.revision }),
        }}
      />
      {others.length > 1 && (
        <Tabs
          label={t("quotes.history.revisions")}
          current={address(before.revision === quote.revision ? after.revision : before.revision)}
          tabs={others.map(({ revision }) => ({
            href: address(revision),
            label: t("quotes.compare.with", { revision }),
          }))}
        />
      )}
      <RevisionComparison comparison={comparison} />
    </>
  );
});
