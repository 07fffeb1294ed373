import type { ReactNode } from "react";
import { Checkbox, Input, Select } from "@/components/form/fields";
import { FormStateContext } from "@/components/form/live-form";
import { Card } from "@/components/ui/card";
import { diameterKinds, type MeasuringWay } from "@/lib/desk/search/measurements";
import { beltsInGroove, grooveWidthMm, toothedProfiles } from "@/lib/engine";
import { pageWords } from "@/lib/entry/web/words";
import type { Query } from "@/lib/formats/url";
import { Picture } from "./pictures";

type Counted = "teeth" | "belts" | "small" | "large";
type Length = "widthMm" | "heightMm" | "outsideLengthMm" | "tenTeethMm" | "centreMm";

function Figure(props: { name: Counted | Length; query: Query; className?: string }): ReactNode {
  const { name, query, className } = props;
  const { t } = pageWords();
  return (
    <Input
      name={name}
      label={t(`search.identify.fields.${name}`)}
      unit={name.endsWith("Mm") ? "mm" : undefined}
      inputMode="decimal"
      placeholder={name === "belts" ? "1" : undefined}
      defaultValue={query[name]}
      className={className}
    />
  );
}

function SizeFields({ query }: { query: Query }): ReactNode {
  const { t } = pageWords();
  return (
    <>
      <Figure name="widthMm" query={query} />
      <Figure name="heightMm" query={query} />
      <Figure name="outsideLengthMm" query={query} />
      <Figure name="belts" query={query} />
      <Checkbox
        name="cogged"
        label={t("search.identify.fields.cogged")}
        checked={Boolean(query.cogged)}
        className="col-span-2 [&_label]:min-h-9"
      />
    </>
  );
}

function TeethFields({ query }: { query: Query }): ReactNode {
  const names = ["tenTeethMm", "teeth", "widthMm", "belts"] as const;
  return names.map((name) => <Figure key={name} name={name} query={query} />);
}

function PulleyFields({ query }: { query: Query }): ReactNode {
  const { t, f } = pageWords();
  const grooves = Object.entries(beltsInGroove).map(([value, names]) => ({
    value,
    label: t("search.identify.groove", {
      names: names.join(", "),
      width: f.number(grooveWidthMm(value), 0),
    }),
  }));
  const toothed = toothedProfiles.map((value) => ({ value, label: value, reveals: "toothed" }));
  return (
    <>
      <Select
        name="profile"
        label={t("search.identify.fields.profile")}
        defaultValue={query.profile}
        options={[
          { value: "", label: t("sizing.choose") },
          { label: t("search.identify.grooved"), options: grooves },
          { label: t("search.identify.toothed"), options: toothed },
        ]}
        className="col-span-2"
      />
      <Figure name="small" query={query} />
      <Figure name="large" query={query} />
      <Select
        name="diameters"
        label={t("search.identify.fields.diameters")}
        defaultValue={query.diameters}
        options={diameterKinds.map((value) => ({
          value,
          label: t(`search.identify.diameters.${value}`),
        }))}
        className="col-span-2 group-has-[[data-reveals=toothed]:checked]:hidden"
      />
      <Figure
        name="widthMm"
        query={query}
        className="col-span-2 group-not-has-[[data-reveals=toothed]:checked]:hidden"
      />
      <Figure name="centreMm" query={query} />
      <Figure name="belts" query={query} />
    </>
  );
}

const fieldsOf = { size: SizeFields, teeth: TeethFields, pulleys: PulleyFields };

interface Props {
  by: MeasuringWay;
  query: Query;
  fieldErrors?: Record<string, string>;
}

export function IdentifyForm({ by, query, fieldErrors }: Props): ReactNode {
  const { t } = pageWords();
  const Fields = fieldsOf[by];
  return (
    <Card>
      <Picture by={by} />
      <form
        action="/identify"
        aria-label={t("search.identify.title")}
        className="group grid grid-cols-2 items-start gap-3 [&_.control]:min-h-11"
      >
        <input type="hidden" name="by" value={by} />
        <FormStateContext value={{ fieldErrors }}>
          <Fields query={query} />
        </FormStateContext>
        <button className="button button-primary col-span-2 min-h-11">
          {t("search.identify.find")}
        </button>
      </form>
    </Card>
  );
}
