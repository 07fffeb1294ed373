import { firstAccounts } from "@/components/accounts/account-field";
import { DutyForm } from "@/components/sizing/form/duty-form";
import { PurposeHeader } from "@/components/sizing/save/purpose-header";
import { SizedAnswer } from "@/components/sizing/result/sized-answer";
import { Welcome } from "@/components/sizing/result/welcome";
import { Workspace } from "@/components/sizing/result/workspace";
import { ButtonLink } from "@/components/ui/button";
import { fixedRatioFamilies, sortOrders } from "@/lib/engine";
import { pick, typedValues } from "@/lib/desk/sizing/address";
import { dutyLine } from "@/lib/desk/sizing/duty-words";
import { exampleDuties } from "@/lib/desk/sizing/examples";
import { findDrives } from "@/lib/desk/sizing/find-drives";
import { loadPurpose, purposeQuery } from "@/lib/desk/sizing-to-quote/purpose";
import { addressFaults, readDuty, typedDuty } from "@/lib/desk/sizing/read-duty";
import { page } from "@/lib/entry/web/page";
import { href, oneOf } from "@/lib/formats/url";
import { submitDesign } from "../designs/actions";
import { submitRow } from "../enquiries/actions";
import { submitDuty } from "./actions";

const examples = ["timing", "any", "variable"] as const;

export default page("signedIn", async ({ actor, query, ...words }) => {
  const { t, f } = words;
  // The accounts are read now, so that their field need not wait for them.
  const [purpose] = await Promise.all([
    loadPurpose(actor, query),
    actor.role !== "customer" && firstAccounts(actor),
  ]);
  const typed = typedDuty(query);
  const read = readDuty(query);
  const duty = read.ok ? read.value : undefined;
  const onlyPriced = Boolean(query.onlyPriced);
  const asked = { ...typed, ...purposeQuery(purpose), onlyPriced: query.onlyPriced };
  const answer =
    duty &&
    (await findDrives(actor, duty, {
      accountId: purpose.account?.id,
      onlyPriced,
      key: query.drive,
      family: oneOf(fixedRatioFamilies, query.show),
      sort: oneOf(sortOrders, query.sort),
      page: query.page,
    }));
  return (
    <>
      <PurposeHeader title={t("common.nav.size")} purpose={purpose}>
        {duty && (
          <ButtonLink href={href("/size", purposeQuery(purpose))}>{t("sizing.clear")}</ButtonLink>
        )}
      </PurposeHeader>
      <Workspace
        key={href("", asked)}
        staleText={duty && t("sizing.stale")}
        form={
          <DutyForm
            actor={actor}
            entry={{ typed, given: duty ?? {} }}
            purpose={purpose}
            onlyPriced={onlyPriced}
            faults={addressFaults(t, typed, read)}
            action={submitDuty}
          />
        }
      >
        {duty && answer ? (
          <SizedAnswer
            actor={actor}
            duty={duty}
            answer={answer}
            purpose={purpose}
            state={{
              ...asked,
              ...pick(query, ["drive", "sort", "show", "page", "compare", "workings"]),
            }}
            save={purpose.row ? submitRow : submitDesign}
          />
        ) : (
          <Welcome
            title={t("sizing.welcome.title")}
            text={t("sizing.welcome.text")}
            examples={(purpose.row || purpose.revising ? [] : examples).map((name) => ({
              href: href("/size", {
                ...typedValues(exampleDuties[name], f),
                ...purposeQuery(purpose),
              }),
              text: t(`sizing.welcome.${name}`),
              detail: dutyLine(words, exampleDuties[name]),
            }))}
          />
        )}
      </Workspace>
    </>
  );
});
