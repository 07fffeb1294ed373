import type { ReactNode } from "react";
import { AccountField } from "@/components/accounts/account-field";
import { Checkbox, Select } from "@/components/form/fields";
import { HiddenFields } from "@/components/form/hidden-fields";
import { LiveForm } from "@/components/form/live-form";
import { Submit } from "@/components/form/submit";
import { accountLabel } from "@/lib/desk/accounts/choose-account";
import type { Actor } from "@/lib/platform/auth/actor";
import {
  checkableProfiles,
  defaults,
  families,
  hasSpeedRange,
  sizableProfiles,
} from "@/lib/engine";
import type { FormAction, FormState } from "@/lib/platform/forms/state";
import { partNames, roomNames } from "@/lib/desk/sizing/address";
import { givenTexts } from "@/lib/desk/sizing/duty-words";
import { purposeQuery, type Purpose } from "@/lib/desk/sizing-to-quote/purpose";
import { pageWords } from "@/lib/entry/web/words";
import {
  FigureField,
  FlagField,
  DutyFold,
  FormPanel,
  MachineField,
  Pair,
  ProfileField,
  type Entry,
} from "./duty-fields";
import { ServiceFold, ShaftFold } from "./service-folds";

interface Props {
  actor: Actor;
  entry: Entry;
  purpose: Purpose;
  onlyPriced: boolean;
  faults: FormState;
  action: FormAction;
}

const fixedProfiles = checkableProfiles.filter((name) => sizableProfiles.includes(name));

function MainFields({ entry }: { entry: Entry }): ReactNode {
  const { t } = pageWords();
  // Which speeds are asked for follows the belt type by CSS, and so without JavaScript.
  return (
    <>
      <FigureField entry={entry} name="motorKw" placeholder={t("sizing.hints.motorKw")} />
      <Pair>
        <FigureField entry={entry} name="driverRpm" />
        <FigureField
          entry={entry}
          name="drivenRpm"
          className="group-has-[[data-reveals=range]:checked]/panel:hidden!"
        />
      </Pair>
      <div className="hidden group-has-[[data-reveals=range]:checked]/panel:block">
        <Pair>
          <FigureField entry={entry} name="minDrivenRpm" />
          <FigureField entry={entry} name="maxDrivenRpm" />
        </Pair>
      </div>
      <FigureField entry={entry} name="centreMm" placeholder={t("sizing.hints.centreMm")} />
      <MachineField entry={entry} />
      <Select
        name="family"
        label={t("sizing.fields.family")}
        defaultValue={entry.typed.family}
        options={[
          { value: "", label: t("engine.families.any") },
          ...families.map((id) => ({
            value: id,
            label: t(`engine.families.${id}`),
            reveals: hasSpeedRange(id) ? "range" : undefined,
          })),
        ]}
      />
      <FlagField entry={entry} name="noSlip" />
    </>
  );
}

function LimitFolds({ entry }: { entry: Entry }): ReactNode {
  const words = pageWords();
  const { t } = words;
  const given = { speedTolerancePct: defaults.speedTolerancePct, ...entry.given };
  const room = givenTexts(words, given, roomNames).join(" · ") || t("sizing.folds.noRoom");
  const parts = [given.profile ?? t("sizing.anyProfile"), ...givenTexts(words, given, partNames)];
  return (
    <>
      <DutyFold entry={entry} names={roomNames} title={t("sizing.folds.room")} values={room}>
        <Pair>
          <FigureField entry={entry} name="minCentreMm" />
          <FigureField entry={entry} name="maxCentreMm" />
        </Pair>
        <Pair>
          <FigureField entry={entry} name="maxPulleyMm" />
          <FigureField entry={entry} name="maxWidthMm" />
        </Pair>
      </DutyFold>
      <DutyFold
        entry={entry}
        names={partNames}
        title={t("sizing.folds.parts")}
        values={parts.join(" · ")}
      >
        <Pair>
          <ProfileField entry={entry} profiles={fixedProfiles} none={t("sizing.anyProfile")} />
          <FigureField
            entry={entry}
            name="speedTolerancePct"
            placeholder={String(defaults.speedTolerancePct)}
          />
        </Pair>
        <FigureField entry={entry} name="smallPulley" />
        <fieldset className="flex min-w-0 flex-col gap-3 rounded-md bg-canvas p-3">
          <legend className="float-left font-medium">{t("sizing.owned.title")}</legend>
          <p className="-mt-2 text-xs text-muted">{t("sizing.owned.lead")}</p>
          <Pair>
            <FigureField entry={entry} name="driverPulley" />
            <FigureField entry={entry} name="drivenPulley" />
          </Pair>
          <Pair>
            <FigureField entry={entry} name="widthMm" />
            <FigureField entry={entry} name="belts" />
          </Pair>
        </fieldset>
      </DutyFold>
    </>
  );
}

function PriceFold({ actor, entry, purpose, onlyPriced }: Props): ReactNode {
  const { t } = pageWords();
  const { account, revising, row } = purpose;
  const whose = actor.role === "customer" ? t("sizing.prices.yours") : account?.name;
  const values = [whose ?? t("sizing.prices.list"), onlyPriced && t("sizing.prices.only")];
  return (
    <DutyFold
      entry={entry}
      names={["account"]}
      title={t("sizing.folds.prices")}
      values={values.filter(Boolean).join(" · ")}
    >
      {actor.role !== "customer" && !revising && !row && (
        <AccountField
          actor={actor}
          label={t("sizing.prices.account")}
          hint={t("sizing.prices.hint")}
          defaultValue={account && accountLabel(account)}
        />
      )}
      <Checkbox name="onlyPriced" label={t("sizing.prices.only")} checked={onlyPriced} />
    </DutyFold>
  );
}

export function DutyForm(props: Props): ReactNode {
  const { entry, purpose, faults, action } = props;
  const { t } = pageWords();
  return (
    <LiveForm action={action} initial={faults}>
      <HiddenFields values={{ ...purposeQuery(purpose), account: undefined }} />
      <FormPanel
        fields={<MainFields entry={entry} />}
        folds={
          <>
            <ServiceFold entry={entry} />
            <ShaftFold entry={entry} />
            <LimitFolds entry={entry} />
            <PriceFold {...props} />
          </>
        }
        submit={<Submit wide>{t("sizing.submit")}</Submit>}
      />
    </LiveForm>
  );
}
