import { PackageCheck } from "lucide";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/form/form";
import { ButtonLink } from "@/components/ui/button";
import { Icon } from "@/components/ui/icon";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import type { Manager } from "@/lib/platform/auth/actor";
import type { FormAction } from "@/lib/platform/forms/state";
import { getFigures } from "@/lib/desk/home/figure-cache";
import { countLimit, getChores, isSetUp } from "@/lib/desk/home/chores";
import { pageWords } from "@/lib/entry/web/words";
import { FigureTiles } from "./figures";
import { FirstSteps } from "./first-steps";

interface Props {
  actor: Manager;
  timeZone: string;
  today: string;
  exportOrders: FormAction;
}

/** The first steps until they are done, and the figures once a quote has been sent. */
export async function ManagerOverview(props: Props): Promise<ReactNode> {
  const { actor, timeZone, today, exportOrders } = props;
  const { t, f } = pageWords();
  const [state, figures] = await Promise.all([
    getChores(actor),
    getFigures(actor, timeZone, today),
  ]);
  const counted = (count: number): { count: number; capped: string } => ({
    count,
    capped: String(count >= countLimit),
  });
  return (
    <>
      {state.mailFailed > 0 && (
        <Notice tone="bad">
          <Link href="/settings/mail" className="font-medium underline">
            {t("home.mailFailed", counted(state.mailFailed))}
          </Link>
        </Notice>
      )}
      {!isSetUp(state) && <FirstSteps done={state} />}
      {state.quote && <FigureTiles figures={figures} />}
      {figures.behind && (
        <p className="-mt-4 text-xs text-muted">
          {t("home.figures.asOf", { time: f.dateTime(new Date(figures.computedAt)) })}
        </p>
      )}
      {state.ordersWaiting > 0 && (
        <div className="flex flex-wrap items-center gap-x-3 gap-y-2 rounded-lg bg-accent-soft px-4 py-2.5 text-accent-strong">
          <Icon of={PackageCheck} className="size-5 shrink-0" />
          <p className="flex-1 basis-48 font-medium">
            {t("home.ordersWaiting", counted(state.ordersWaiting))}
          </p>
          <div className="ml-auto flex items-center gap-3">
            <ButtonLink href="/orders" variant="quiet">
              {t("home.review")}
            </ButtonLink>
            <ActionButton action={exportOrders}>{t("home.export")}</ActionButton>
          </div>
        </div>
      )}
    </>
  );
}
