import { Check } from "lucide";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Icon } from "@/components/ui/icon";
import { firstSteps, type Chores, type FirstStep } from "@/lib/desk/home/chores";
import { pageWords } from "@/lib/entry/web/words";

const paths: Record<FirstStep, string> = {
  identity: "/settings",
  terms: "/settings/quotes",
  prices: "/prices/import",
  accounts: "/accounts",
  colleagues: "/settings/users",
  quote: "/size",
};

export function FirstSteps({ done }: { done: Chores }): ReactNode {
  const { t } = pageWords();
  const left = firstSteps.filter((step) => !done[step]);
  const progress = { done: firstSteps.length - left.length, all: firstSteps.length };
  // Once the figures are there, what is done makes room for them.
  const shown = done.quote ? left : firstSteps;
  return (
    <Card flush title={t("home.steps.title")} lead={t("home.steps.progress", progress)}>
      <ol className="divide-y divide-line">
        {shown.map((step, index) => (
          <li key={step} className="flex flex-wrap items-center gap-x-4 gap-y-2 px-4 py-3">
            <span
              aria-hidden
              className={`grid size-7 place-items-center rounded-full font-semibold ${done[step] ? "bg-good text-white" : "bg-accent-soft text-accent-strong"}`}
            >
              {done[step] ? <Icon of={Check} className="size-4" /> : index + 1}
            </span>
            <div className="flex-1 basis-56">
              <h3 className="font-medium">{t(`home.steps.${step}.title`)}</h3>
              <p className="text-muted">
                {t(done[step] ? "home.steps.done" : `home.steps.${step}.text`)}
              </p>
              {step === "identity" && !done.identity && (
                <p className="font-medium">
                  {t("home.steps.missing", {
                    gaps: done.identityGaps.map((gap) => t(`settings.gaps.${gap}`)).join(", "),
                  })}
                </p>
              )}
            </div>
            {!done[step] && (
              <div className="max-sm:ml-11">
                <ButtonLink href={paths[step]} variant={step === left[0] ? "primary" : "secondary"}>
                  {t(`home.steps.${step}.action`)}
                </ButtonLink>
              </div>
            )}
          </li>
        ))}
      </ol>
    </Card>
  );
}
