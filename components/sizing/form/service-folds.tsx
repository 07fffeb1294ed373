import type { ReactNode } from "react";
import { Select } from "@/components/form/fields";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { defaults, primeMovers, usualMotorShaftMm, wedgeBases } from "@/lib/engine";
import { serviceNames, shaftNames } from "@/lib/desk/sizing/address";
import { givenTexts } from "@/lib/desk/sizing/duty-words";
import type { Query } from "@/lib/formats/url";
import { pageWords } from "@/lib/entry/web/words";
import { FigureField, FlagField, DutyFold, Pair, type Entry } from "./duty-fields";

export function ServiceFold({ entry }: { entry: Entry }): ReactNode {
  const words = pageWords();
  const { t } = words;
  const { primeMover = defaults.primeMover, hoursPerDay = defaults.hoursPerDay } = entry.given;
  const others = serviceNames.filter((name) => name !== "hoursPerDay");
  const values = [
    t(`engine.primeMovers.${primeMover}`),
    t("sizing.folds.hours", { hours: hoursPerDay }),
    ...givenTexts(words, entry.given, others),
    ...(entry.given.idler ? [] : [t("sizing.folds.noIdler")]),
    ...(entry.given.basis ? [t(`engine.bases.${entry.given.basis}`)] : []),
  ];
  return (
    <DutyFold
      entry={entry}
      names={serviceNames}
      title={t("sizing.folds.service")}
      values={values.join(" · ")}
    >
      <Select
        name="primeMover"
        label={t("sizing.fields.primeMover")}
        defaultValue={entry.typed.primeMover ?? defaults.primeMover}
        options={primeMovers.map((id) => ({ value: id, label: t(`engine.primeMovers.${id}`) }))}
      />
      <Pair>
        <FigureField entry={entry} name="absorbedKw" hint={t("sizing.hints.absorbedKw")} />
        <FigureField entry={entry} name="hoursPerDay" placeholder={String(defaults.hoursPerDay)} />
      </Pair>
      <div>
        <FlagField entry={entry} name="idler" />
        <FlagField entry={entry} name="shocks" />
        <FlagField entry={entry} name="frequentStarts" />
        <FlagField entry={entry} name="reversing" />
      </div>
      <FigureField entry={entry} name="serviceFactor" hint={t("sizing.hints.serviceFactor")} />
      <FigureField
        entry={entry}
        name="startingTorqueNm"
        hint={t("sizing.hints.startingTorqueNm")}
      />
      <Select
        name="basis"
        label={t("prices.brands.basis")}
        hint={t("sizing.hints.basis")}
        defaultValue={entry.typed.basis}
        options={[
          { value: "", label: t("sizing.ownBasis") },
          ...wedgeBases.map((value) => ({ value, label: t(`engine.bases.${value}`) })),
        ]}
      />
    </DutyFold>
  );
}

function usualShaftMm({ given }: Entry): number | undefined {
  const { motorKw, driverRpm, primeMover = "", driverShaftMm } = given;
  if (!motorKw || !driverRpm || driverShaftMm || !primeMover.startsWith("cage")) return undefined;
  return usualMotorShaftMm(motorKw, driverRpm);
}

interface UsualShaftProps {
  entry: Entry;
  /** The largest bore of the driving pulley on show. */
  maxBoreMm: number | undefined;
  to: (changes: Query) => string;
}

/** Offers the usual shaft of this motor in one click. It is never assumed. */
export function UsualShaft({ entry, maxBoreMm = Infinity, to }: UsualShaftProps): ReactNode {
  const mm = usualShaftMm(entry);
  if (!mm) return null;
  const { t } = pageWords();
  const tooLarge = mm > maxBoreMm;
  return (
    <Notice tone={tooLarge ? "warn" : "accent"}>
      {t("sizing.usualShaft.text", { mm })} {tooLarge && t("sizing.usualShaft.tooLarge")}{" "}
      <Link href={to({ driverShaftMm: String(mm) })} scroll={false} className="link">
        {t("sizing.usualShaft.use", { mm })}
      </Link>
    </Notice>
  );
}

export function ShaftFold({ entry }: { entry: Entry }): ReactNode {
  const words = pageWords();
  const { t } = words;
  const mm = usualShaftMm(entry);
  const values =
    givenTexts(words, entry.given, shaftNames).join(" · ") || t("sizing.folds.noShafts");
  return (
    <DutyFold entry={entry} names={shaftNames} title={t("sizing.folds.shafts")} values={values}>
      <Pair>
        <FigureField
          entry={entry}
          name="driverShaftMm"
          hint={mm && t("sizing.usualShaft.hint", { mm })}
        />
        <FigureField entry={entry} name="drivenShaftMm" />
      </Pair>
      <FlagField entry={entry} name="verticalShafts" />
    </DutyFold>
  );
}
