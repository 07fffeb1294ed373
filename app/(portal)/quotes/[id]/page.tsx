import { visibleQuote } from "@/lib/desk/quotes/queries/get-quote";
import { isDraft } from "@/lib/desk/quotes/base/status";
import { page } from "@/lib/entry/web/page";
import { draftPage } from "./draft-page";
import { sentPage } from "./sent-page";

export default page("signedIn", async ({ actor, params: { id }, query }) => {
  const { status } = await visibleQuote(actor, id);
  return actor.role !== "customer" && isDraft(status)
    ? draftPage(actor, id, query)
    : sentPage(actor, id);
});
