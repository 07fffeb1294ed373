import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Notice } from "@/components/ui/notice";
import type { Actor } from "@/lib/platform/auth/actor";
import { capacityCurve, explainDrive, type Duty } from "@/lib/engine";
import type { FormAction } from "@/lib/platform/forms/state";
import { dutyLine, suggestedName } from "@/lib/desk/sizing/duty-words";
import type { Answer } from "@/lib/desk/sizing/find-drives";
import type { Purpose } from "@/lib/desk/sizing-to-quote/purpose";
import { typedDuty } from "@/lib/desk/sizing/read-duty";
import { href, type Query } from "@/lib/formats/url";
import { pageWords } from "@/lib/entry/web/words";
import { Alternatives } from "@/components/sizing/list/alternatives";
import { CatalogueChoice } from "./catalogue-choice";
import { DriveCard } from "@/components/sizing/drive/drive-card";
import { Neighbours } from "@/components/sizing/drive/neighbours";
import { NoDrive } from "./no-drive";
import { priceNote } from "@/components/sizing/save/purpose-header";
import { SaveForm } from "@/components/sizing/save/save-form";
import { UsualShaft } from "@/components/sizing/form/service-folds";
import { Why } from "@/components/sizing/drive/why";
import { WinBadges, winsOf } from "@/components/sizing/drive/win-badges";
import { folds, Workings } from "@/components/sizing/drive/workings";

interface Props {
  actor: Actor;
  duty: Duty;
  answer: Answer;
  purpose: Purpose;
  /** The whole address. */
  state: Query;
  save: FormAction;
}

export function SizedAnswer(props: Props): ReactNode {
  const { actor, duty, answer, purpose, state, save } = props;
  const words = pageWords();
  const { t } = words;
  const to = (changes: Query): string => href("/size", { ...state, ...changes });
  const lead = t("sizing.answerFor", { duty: dutyLine(words, duty) });
  const drive = answer.shown;
  if (!drive) return <NoDrive lead={lead} {...answer} to={to} />;
  const typed = typedDuty(state);
  const recommended = drive.key === answer.recommended?.key;
  return (
    <>
      {answer.keyLost && <Notice tone="warn">{t("sizing.keyLost")}</Notice>}
      <DriveCard
        drive={drive}
        price={answer.priceOf(drive)}
        priceNote={priceNote(t, actor, purpose)}
        lead={lead}
        wantedCentreMm={duty.centreMm}
        aside={
          <>
            <Why answer={answer} to={to} />
            {(duty.family !== "any" || duty.profile) && <CatalogueChoice answer={answer} to={to} />}
          </>
        }
        badges={
          <>
            {!recommended && <Badge tone="accent">{t("sizing.yourChoice")}</Badge>}
            <WinBadges {...winsOf(answer, drive, t)} />
          </>
        }
        advice={
          <UsualShaft
            entry={{ typed, given: duty }}
            maxBoreMm={drive.driver.maxBoreMm}
            to={(changes) => to({ ...changes, ...(recommended && { drive: undefined }) })}
          />
        }
      >
        <Neighbours neighbours={answer.neighbours} to={to} />
        <SaveForm
          actor={actor}
          purpose={purpose}
          source={{ ...typed, drive: drive.key }}
          name={suggestedName(words, duty)}
          action={save}
        />
      </DriveCard>
      <Workings
        drive={drive}
        steps={() => explainDrive(duty, drive)}
        curve={capacityCurve(duty, drive)}
        open={folds.filter((fold) => fold === state.workings)}
        elsewhere={state.workings ? undefined : (workings) => to({ workings })}
      />
      {answer.total > 0 && <Alternatives answer={answer} state={state} />}
    </>
  );
}
