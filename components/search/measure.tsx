import type { ReactNode } from "react";
import { Input, Select } from "@/components/form/fields";
import { FormStateContext } from "@/components/form/live-form";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { families, profiles } from "@/lib/engine";
import { lengthKinds } from "@/lib/desk/search/measured";
import type { Findings } from "@/lib/desk/search/search";
import type { Query } from "@/lib/formats/url";
import { pageWords } from "@/lib/entry/web/words";
import { CodeLink } from "./article-card";

export function MeasureForm(props: {
  query: Query;
  fieldErrors?: Record<string, string>;
}): ReactNode {
  const { query, fieldErrors } = props;
  const { t } = pageWords();
  return (
    <Card title={t("search.measure.title")} lead={t("search.measure.lead")}>
      <form
        action="/search"
        aria-label={t("search.measure.title")}
        className="grid items-start gap-4 sm:grid-cols-2 xl:grid-cols-[repeat(4,1fr)_auto]"
      >
        <FormStateContext value={{ fieldErrors }}>
          <Select
            name="section"
            label={t("search.part.profile")}
            defaultValue={query.section ?? "SPA"}
            options={families.map((family) => ({
              label: t(`engine.families.${family}`),
              options: profiles[family].map((value) => ({ value, label: value })),
            }))}
          />
          <Input name="lengthMm" label={t("search.measure.length")} defaultValue={query.lengthMm} />
          <Select
            name="measured"
            label={t("search.measure.where")}
            defaultValue={query.measured}
            options={[
              { value: "", label: t("search.measure.unknown") },
              ...lengthKinds.map((value) => ({ value, label: t(`search.measure.${value}`) })),
            ]}
          />
          <Input
            name="widthMm"
            label={t("search.measure.width")}
            hint={t("search.measure.widthHint")}
            defaultValue={query.widthMm}
          />
        </FormStateContext>
        <button className="button button-secondary w-fit xl:mt-6">
          {t("search.measure.find")}
        </button>
      </form>
    </Card>
  );
}

export function MeasureAnswer(props: { measure: NonNullable<Findings["measure"]> }): ReactNode {
  const { section, lengthMm, widthMm, matches } = props.measure;
  const { t, f } = pageWords();
  const asked = { section, length: f.number(lengthMm, 1) };
  if (matches.length === 0) return <Notice tone="warn">{t("search.measure.none", asked)}</Notice>;
  return (
    <Notice>
      <p className="font-medium">{t("search.measure.nearest", asked)}</p>
      <ul className="grid gap-1 pt-1">
        {matches.map(({ code, measured, differenceMm }) => (
          <li key={code} className="min-h-5">
            <CodeLink code={code} />{" "}
            {t("search.measure.match", {
              measured,
              sign: String(Math.sign(differenceMm)),
              difference: f.number(Math.abs(differenceMm), 1),
            })}
          </li>
        ))}
      </ul>
      {matches[0]?.teeth && !widthMm && <p className="pt-1">{t("search.measure.anyWidth")}</p>}
    </Notice>
  );
}
