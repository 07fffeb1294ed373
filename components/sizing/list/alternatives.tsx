import { Columns3 } from "lucide";
import NextForm from "next/form";
import type { ReactNode } from "react";
import { HiddenFields } from "@/components/form/hidden-fields";
import { Card } from "@/components/ui/card";
import { Empty } from "@/components/ui/empty";
import { Icon } from "@/components/ui/icon";
import { Link } from "@/components/ui/link";
import { fixedRatioFamilies, sortOrders } from "@/lib/engine";
import { comparedKeys } from "@/lib/desk/sizing/compare-drives";
import type { Answer } from "@/lib/desk/sizing/find-drives";
import { href, type Query } from "@/lib/formats/url";
import { pageWords } from "@/lib/entry/web/words";
import { AlternativesPlot } from "./alternatives-plot";
import { compareForm } from "@/components/sizing/drive/drive-links";
import { DriveTable } from "./drive-table";

interface Props {
  answer: Answer;
  /** The whole address. */
  state: Query;
}

function Filters({ state }: { state: Query }): ReactNode {
  const { t } = pageWords();
  const { sort = "", show, page, ...carried } = state;
  return (
    <NextForm
      key={`${sort} ${show} ${page}`}
      action="/size#all"
      scroll={false}
      prefetch={false}
      className="flex flex-wrap gap-2"
    >
      <HiddenFields values={carried} />
      {!state.family && !state.profile && (
        <select
          name="show"
          aria-label={t("sizing.table.show")}
          defaultValue={show}
          className="control w-auto"
        >
          <option value="">{t("designs.allFamilies")}</option>
          {fixedRatioFamilies.map((family) => (
            <option key={family} value={family}>
              {t(`engine.families.${family}`)}
            </option>
          ))}
        </select>
      )}
      <select
        name="sort"
        aria-label={t("sizing.table.sort")}
        defaultValue={sort}
        className="control w-auto"
      >
        <option value="">{t("sizing.table.bestFirst")}</option>
        {sortOrders.map((order) => (
          <option key={order} value={order}>
            {t(`sizing.sort.${order}`)}
          </option>
        ))}
      </select>
      <button className="button button-secondary">{t("sizing.table.apply")}</button>
    </NextForm>
  );
}

export function Alternatives({ answer, state }: Props): ReactNode {
  const { t } = pageWords();
  const { table } = answer;
  const to = (changes: Query): string => href("/size", { ...state, ...changes });
  const compared = comparedKeys(state.compare);
  const offScreen = compared.filter((key) => !table.items.some((one) => one.key === key));
  const address = to({ drive: undefined });
  const pageLink = (number: number, text: string): ReactNode => (
    <Link href={`${to({ page: String(number) })}#all`} className="button button-secondary">
      {text}
    </Link>
  );
  return (
    <>
      <form id={compareForm} action="/size/compare" hidden>
        <HiddenFields values={{ ...state, compare: offScreen.join() }} />
      </form>
      <div id="all" className="scroll-mt-4">
        <Card
          title={t("sizing.table.title", { count: table.total })}
          lead={t("sizing.table.lead")}
          actions={<Filters state={state} />}
          flush
        >
          <DriveTable
            label={t("sizing.table.label")}
            drives={table.items}
            empty={<Empty text={t("sizing.table.empty")} />}
            {...{ answer, compared, address }}
          />
          <div className="flex flex-wrap items-center gap-2 border-t border-line px-4 py-2">
            <button form={compareForm} className="button button-secondary">
              <Icon of={Columns3} />
              {t("sizing.compare.submit")}
            </button>
            <span className="ml-auto text-muted">
              {t("common.list.page", { number: table.number })}
            </span>
            {table.number > 1 && pageLink(table.number - 1, t("common.list.previous"))}
            {table.hasNext && pageLink(table.number + 1, t("common.list.next"))}
          </div>
        </Card>
      </div>
      <AlternativesPlot answer={answer} address={address} />
    </>
  );
}
