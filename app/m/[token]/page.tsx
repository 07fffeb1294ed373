import { BeltsCard } from "@/components/machines/belts-card";
import { ChangedButton } from "@/components/machines/changed-button";
import { FittingCard } from "@/components/machines/fitting-card";
import { DeadLink } from "@/components/quotes/guest/dead-link";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { PhoneLink } from "@/components/ui/phone-link";
import { getCompany } from "@/lib/desk/company/company";
import { beltSet } from "@/lib/desk/machines/calculation";
import { getLabelNews, labelPath } from "@/lib/desk/machines/open-label";
import { getBeltOffer } from "@/lib/desk/machines/order-belts";
import { awaitedDrives } from "@/lib/desk/machines/ordered-drives";
import { labelPage } from "@/lib/entry/web/label";
import { href } from "@/lib/formats/url";
import { requestBelts, submitBeltChange } from "../../(portal)/machines/actions";
import { askByLabel, logChangeByLabel } from "../actions";

export default labelPage(
  async ({ machine, actor, t }) => {
    const [company, offer, news, awaited] = await Promise.all([
      getCompany(),
      getBeltOffer(machine, Boolean(actor)),
      getLabelNews(machine),
      awaitedDrives(machine),
    ]);
    const { id, tag, name, drives, labelToken } = machine;
    const values = actor ? { id } : { token: labelToken };
    return (
      <main className="mx-auto grid max-w-xl grid-cols-1 gap-4 pb-8 text-base max-sm:px-3">
        <title>{`${tag} · ${company.name}`}</title>
        <header className="flex flex-wrap items-center justify-between gap-x-4 border-t-4 border-accent px-1 pt-2">
          <p className="font-semibold text-accent">{company.name}</p>
          {company.phone && <PhoneLink phone={company.phone} className="min-h-11" />}
        </header>
        <h1 className="-mt-2 px-1 text-2xl font-semibold tracking-tight wrap-anywhere">
          {tag}{" "}
          {name !== tag && (
            <span className="block text-base font-normal tracking-normal text-muted">{name}</span>
          )}
        </h1>
        {awaited.map(({ id, drive }) => (
          <Notice key={id} tone="warn">
            {t("machines.awaited.onLabel", { belts: beltSet(drive) })}
          </Notice>
        ))}
        <BeltsCard
          {...{ actor, machine, offer, values }}
          pending={news.pending}
          action={actor ? requestBelts : askByLabel}
        />
        {drives.map((drive) => (
          <FittingCard key={drive.id} fitted={drive} named={drives.length > 1} />
        ))}
        <ChangedButton
          done={news.changedToday}
          values={values}
          action={actor ? submitBeltChange : logChangeByLabel}
        />
        <Link
          href={actor ? `/machines/${id}` : href("/sign-in", { next: labelPath(machine) })}
          className="link justify-self-center py-2.5"
        >
          {t(actor ? "machines.open" : "machines.signIn")}
        </Link>
        {company.sample && <p className="text-center text-xs text-warn">{t("documents.sample")}</p>}
      </main>
    );
  },
  (reason) => <DeadLink title="machines.label.deadTitle" reason={reason} />,
);
