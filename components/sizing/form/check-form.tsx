import type { ReactNode } from "react";
import { Input, Select } from "@/components/form/fields";
import { HiddenFields } from "@/components/form/hidden-fields";
import { LiveForm } from "@/components/form/live-form";
import { Submit } from "@/components/form/submit";
import { Link } from "@/components/ui/link";
import { checkableProfiles } from "@/lib/engine";
import type { FormAction, FormState } from "@/lib/platform/forms/state";
import type { Query } from "@/lib/formats/url";
import { lengthKinds } from "@/lib/desk/sizing/read-check";
import { pageWords } from "@/lib/entry/web/words";
import {
  FigureField,
  FlagField,
  FormPanel,
  MachineField,
  Pair,
  ProfileField,
  type Entry,
} from "./duty-fields";
import { ServiceFold, ShaftFold } from "./service-folds";

interface Props {
  entry: Entry;
  /** The rest of the address, which a new check keeps. */
  kept: Query;
  faults: FormState;
  action: FormAction;
}

function Codes({ entry: { typed } }: { entry: Entry }): ReactNode {
  const { t } = pageWords();
  const code = (name: "driverCode" | "drivenCode" | "beltCode", example: string): ReactNode => (
    <Input
      name={name}
      label={t(`sizing.check.${name}`)}
      placeholder={t("sizing.check.such", { example })}
      defaultValue={typed[name]}
    />
  );
  return (
    <div className="flex flex-col gap-3 group-has-[[value=measured]:checked]/panel:hidden">
      <Pair>
        {code("driverCode", "180 SPA 4")}
        {code("drivenCode", "SPA 250")}
      </Pair>
      <Pair>
        {code("beltCode", "SPA 2800")}
        <Input
          name="beltCount"
          label={t("sizing.fields.belts")}
          inputMode="numeric"
          hint={t("sizing.check.beltCount")}
          defaultValue={typed.beltCount}
        />
      </Pair>
      <Link href="/identify" className="link w-fit py-1">
        {t("search.identify.link")}
      </Link>
    </div>
  );
}

function Measures({ entry }: { entry: Entry }): ReactNode {
  const { t } = pageWords();

  // The length understood is the pitch length, which is not what was typed for another kind.
  const length = (entry.typed.lengthKind ?? "pitch") === "pitch" ? entry : { ...entry, given: {} };
  return (
    <div className="hidden flex-col gap-3 group-has-[[value=measured]:checked]/panel:flex">
      <ProfileField entry={entry} profiles={checkableProfiles} none={t("sizing.choose")} />
      <Pair>
        <FigureField entry={entry} name="driverPulley" />
        <FigureField entry={entry} name="drivenPulley" />
      </Pair>
      <p className="-mt-2 text-xs text-muted">{t("sizing.check.pulleys")}</p>
      <FlagField entry={entry} name="usPulleys" />
      <Pair>
        <FigureField entry={length} name="beltLengthMm" />
        <Select
          name="lengthKind"
          label={t("sizing.check.lengthKind")}
          defaultValue={entry.typed.lengthKind}
          options={lengthKinds.map((kind) => ({
            value: kind,
            label: t(`sizing.check.lengths.${kind}`),
          }))}
        />
      </Pair>
      <Pair>
        <FigureField entry={entry} name="widthMm" hint={t("sizing.check.forToothed")} />
        <FigureField entry={entry} name="belts" hint={t("sizing.check.forVBelts")} />
      </Pair>
      <div className="hidden group-has-[[data-reveals=rating]:checked]/panel:block">
        <FigureField entry={entry} name="baseRatingKw" hint={t("sizing.hints.baseRatingKw")} />
      </div>
    </div>
  );
}

export function CheckForm({ entry, kept, faults, action }: Props): ReactNode {
  const { t } = pageWords();
  const fields = (
    <>
      <Pair>
        <FigureField entry={entry} name="motorKw" />
        <FigureField entry={entry} name="driverRpm" />
      </Pair>
      <MachineField entry={entry} />
      <hr className="-mx-4 my-1 border-line" />
      <Select
        name="from"
        label={t("sizing.check.from")}
        defaultValue={entry.typed.from}
        options={[
          { value: "", label: t("sizing.check.fromCodes") },
          { value: "measured", label: t("sizing.check.fromMeasures") },
        ]}
      />
      <Codes entry={entry} />
      <Measures entry={entry} />
    </>
  );
  return (
    <LiveForm action={action} initial={faults}>
      <HiddenFields values={kept} />
      <FormPanel
        fields={fields}
        folds={
          <>
            <ServiceFold entry={entry} />
            <ShaftFold entry={entry} />
          </>
        }
        submit={<Submit wide>{t("sizing.check.submit")}</Submit>}
      />
    </LiveForm>
  );
}
