import { FileDown } from "lucide";
import type { ReactNode } from "react";
import { AccountField } from "@/components/accounts/account-field";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { priceNote } from "@/components/sizing/save/purpose-header";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Facts } from "@/components/ui/facts";
import { Icon } from "@/components/ui/icon";
import { accountLabel } from "@/lib/desk/accounts/choose-account";
import { compareOptions, type Compared } from "@/lib/desk/savings/comparison";
import { tariffOf, tariffQuery, type TariffChoice } from "@/lib/desk/savings/tariff";
import { purposeQuery, type Purpose } from "@/lib/desk/sizing-to-quote/purpose";
import { pageWords } from "@/lib/entry/web/words";
import { href, type Query } from "@/lib/formats/url";
import type { Actor } from "@/lib/platform/auth/actor";
import type { FormAction } from "@/lib/platform/forms/state";
import { OptionCard } from "./option-card";
import { TariffForm } from "./tariff-form";

export interface Improving {
  choice: TariffChoice;
  quote: FormAction;
  setTariff: FormAction;
}

interface Props extends Improving, Omit<Compared, "tariff"> {
  actor: Actor;
  purpose: Purpose;
  typed: Query;
}

export async function ReplaceOrImprove(props: Props): Promise<ReactNode> {
  const { actor, purpose, typed, choice } = props;
  const words = pageWords();
  const tariff = await tariffOf(choice);
  const { t } = words;
  const { options, assumptions, method } = compareOptions(words, { ...props, tariff });
  const { account } = purpose;
  const state = { ...typed, ...purposeQuery(purpose) };
  const pdf = href("/check/pdf", { ...typed, ...tariffQuery(choice), account: account?.id });
  return (
    <div id="improve" className="scroll-mt-4">
      <Card
        title={t("savings.title")}
        lead={priceNote(t, actor, purpose)}
        actions={
          <>
            <Badge tone="warn">{t("savings.estimate")}</Badge>
            <ButtonLink href={pdf} file>
              <Icon of={FileDown} />
              {t("savings.pdf")}
            </ButtonLink>
          </>
        }
      >
        <Form
          action={props.quote}
          values={{ state: href("", { ...state, ...tariffQuery(choice) }) }}
        >
          {actor.role !== "customer" && !purpose.revising && !purpose.row && (
            // This button comes first, so Enter in the field makes no quote.
            <div className="flex flex-wrap items-start gap-3">
              <AccountField
                actor={actor}
                label={t("savings.quoteFor")}
                defaultValue={account && accountLabel(account)}
                className="max-w-sm flex-1 basis-56"
              />
              <div className="sm:pt-6">
                <Submit name="option" value="" variant="secondary">
                  {t("savings.showPrices")}
                </Submit>
              </div>
            </div>
          )}
          <div className="grid grid-cols-1 gap-3 md:grid-cols-3">
            {options.map((option) => (
              <OptionCard key={option.kind} option={option} asking={actor.role === "customer"} />
            ))}
          </div>
        </Form>
        <h3 className="font-semibold">{t("savings.assumptions")}</h3>
        <Facts items={assumptions} />
        <p className="text-xs text-muted">{method.join(" ")}</p>
        <TariffForm tariff={tariff} action={props.setTariff} values={{ state: href("", state) }} />
      </Card>
    </div>
  );
}
