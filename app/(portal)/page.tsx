import { Plus } from "lucide";
import { CustomerLists } from "@/components/home/customer-lists";
import { ManagerOverview } from "@/components/home/manager-overview";
import { StaffLists } from "@/components/home/staff-lists";
import { ButtonLink } from "@/components/ui/button";
import { Icon } from "@/components/ui/icon";
import { PageHeader } from "@/components/ui/page-header";
import { currentCompany } from "@/lib/desk/company/company";
import { found } from "@/lib/formats/errors";
import { dayIn } from "@/lib/formats/days";
import { page } from "@/lib/entry/web/page";
import { dismissQuoteRequest } from "./actions";
import { requestBelts } from "./machines/actions";
import { exportSelection } from "./orders/actions";
import { sendReminder, submitCall } from "./quotes/delivery-actions";

export default page("signedIn", async ({ actor, t, f }) => {
  const { timeZone, name } = found(await currentCompany());
  const today = dayIn(timeZone, new Date());
  const customer = actor.role === "customer";
  return (
    <>
      <PageHeader
        title={t("common.nav.home")}
        lead={t(customer ? "home.customerLead" : "home.lead", { day: f.day(today), company: name })}
      >
        <ButtonLink href="/size">{t("common.nav.size")}</ButtonLink>
        <ButtonLink href={customer ? "/order" : "/quotes/new"} variant="primary">
          <Icon of={Plus} />
          {t(customer ? "ordering.title" : "home.newQuote")}
        </ButtonLink>
      </PageHeader>
      {actor.role === "manager" && (
        <ManagerOverview
          actor={actor}
          timeZone={timeZone}
          today={today}
          exportOrders={exportSelection}
        />
      )}
      {customer ? (
        <CustomerLists actor={actor} today={today} requestBelts={requestBelts} />
      ) : (
        <StaffLists
          actor={actor}
          today={today}
          dismiss={dismissQuoteRequest}
          call={submitCall}
          remind={sendReminder}
          requestBelts={requestBelts}
        />
      )}
    </>
  );
});
