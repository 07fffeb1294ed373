import { CheckForm } from "@/components/sizing/form/check-form";
import { CheckedAnswer } from "@/components/sizing/result/checked-answer";
import { PurposeHeader } from "@/components/sizing/save/purpose-header";
import { Welcome } from "@/components/sizing/result/welcome";
import { Workspace } from "@/components/sizing/result/workspace";
import { ButtonLink } from "@/components/ui/button";
import { readTariffChoice, tariffQuery } from "@/lib/desk/savings/tariff";
import { pick, typedValues } from "@/lib/desk/sizing/address";
import { dutyLine } from "@/lib/desk/sizing/duty-words";
import { exampleChecks } from "@/lib/desk/sizing/examples";
import { loadPurpose, purposeQuery } from "@/lib/desk/sizing-to-quote/purpose";
import { readCheck, typedCheck } from "@/lib/desk/sizing/read-check";
import { addressFaults } from "@/lib/desk/sizing/read-duty";
import { page } from "@/lib/entry/web/page";
import { href } from "@/lib/formats/url";
import { submitDesign } from "../designs/actions";
import { submitRow } from "../enquiries/actions";
import { addArticleToBasket } from "../order/actions";
import { addArticleToQuote } from "../quotes/actions";
import { submitCheck, submitOption, submitTariff } from "./actions";

export default page("signedIn", async ({ actor, query, ...words }) => {
  const { t, f } = words;
  const purpose = await loadPurpose(
    actor,
    pick(query, ["account", "design", "after", "enquiry", "row", "for"]),
  );
  const choice = readTariffChoice(query);
  const kept = { ...purposeQuery(purpose), ...tariffQuery(choice) };
  const typed = typedCheck(query);
  const read = readCheck(query);
  const existing = read.ok ? read.value : undefined;
  const examples = (["codes", "measured"] as const).map((name) => ({
    href: href("/check", { ...typedValues(exampleChecks[name], f), ...kept }),
    text: t(`sizing.check.welcome.${name}`),
    detail: dutyLine(words, exampleChecks[name]),
  }));
  return (
    <>
      <PurposeHeader title={t("common.nav.check")} purpose={purpose}>
        {existing && <ButtonLink href={href("/check", kept)}>{t("sizing.clear")}</ButtonLink>}
        {existing && (
          <ButtonLink href={href("/machines/new", { ...typed, ...purposeQuery(purpose) })}>
            {t("machines.keep")}
          </ButtonLink>
        )}
      </PurposeHeader>
      <Workspace
        key={href("", { ...typed, ...kept })}
        staleText={existing && t("sizing.check.stale")}
        form={
          <CheckForm
            entry={{ typed, given: existing ?? {} }}
            kept={kept}
            faults={addressFaults(t, typed, read)}
            action={submitCheck}
          />
        }
      >
        {existing ? (
          <CheckedAnswer
            actor={actor}
            existing={existing}
            typed={typed}
            purpose={purpose}
            save={purpose.row ? submitRow : submitDesign}
            addArticle={actor.role === "customer" ? addArticleToBasket : addArticleToQuote}
            improving={{ choice, quote: submitOption, setTariff: submitTariff }}
          />
        ) : (
          <Welcome
            title={t("sizing.check.welcome.title")}
            text={t("sizing.check.welcome.text")}
            examples={(purpose.revising ?? purpose.row) ? [] : examples}
          />
        )}
      </Workspace>
    </>
  );
});
