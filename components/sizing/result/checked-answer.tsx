import type { ReactNode } from "react";
import { ReplaceOrImprove, type Improving } from "@/components/savings/replace-or-improve";
import { SameBelts } from "@/components/savings/same-belts";
import { Notice } from "@/components/ui/notice";
import type { Tone } from "@/components/ui/tone";
import type { Actor } from "@/lib/platform/auth/actor";
import {
  capacityCurve,
  checkDrive,
  explainDrive,
  type CheckResult,
  type ExistingDrive,
  type Verdict,
} from "@/lib/engine";
import type { FormAction } from "@/lib/platform/forms/state";
import { cureText, hasReservations, verdictText } from "@/lib/formats/i18n/engine-text";
import type { Words } from "@/lib/formats/i18n/words";
import { basicNames, measuredNames, pick, typedValues } from "@/lib/desk/sizing/address";
import { dutyLine, suggestedName } from "@/lib/desk/sizing/duty-words";
import { priceDrive } from "@/lib/desk/catalogue/pricing/price-drive";
import { tariffQuery } from "@/lib/desk/savings/tariff";
import { catalogueFor } from "@/lib/desk/sizing/sizer";
import { purposeQuery, type Purpose } from "@/lib/desk/sizing-to-quote/purpose";
import { href, type Query } from "@/lib/formats/url";
import { shownLoadPct } from "@/lib/formats/paper/drive-text";
import { pageWords } from "@/lib/entry/web/words";
import { DriveCard } from "@/components/sizing/drive/drive-card";
import { Reasons } from "./no-drive";
import { priceNote } from "@/components/sizing/save/purpose-header";
import { SaveForm } from "@/components/sizing/save/save-form";
import { WaysOn, type Way } from "./ways-on";
import { Workings } from "@/components/sizing/drive/workings";

const tones: Record<Verdict, Tone> = {
  ok: "good",
  overloaded: "bad",
  unrated: "warn",
  impossible: "bad",
};

interface Props {
  actor: Actor;
  existing: ExistingDrive;
  typed: Query;
  purpose: Purpose;
  save: FormAction;
  /** Puts the same belts in a customer's basket, or on a quote. */
  addArticle: FormAction;
  improving: Improving;
}

/** The smallest cure, then a new drive for the same speed and centres. */
function waysOn({ t, f }: Words, { cure, drive }: CheckResult, props: Props): Way[] {
  const { typed, purpose, improving } = props;
  const kept = { ...pick(typed, basicNames), ...purposeQuery(purpose) };
  const ways: Way[] = [];
  if (cure) {
    const sizes = pick(typedValues(cure.existing, f), measuredNames);
    ways.push({
      href: href("/check", {
        ...kept,
        ...tariffQuery(improving.choice),
        ...sizes,
        from: "measured",
      }),
      text: cureText(t, cure),
      detail: t("sizing.check.cured", { load: f.percent(shownLoadPct(cure.drive.loadPct ?? 0)) }),
    });
  }
  // A survey's row holds what is on site, and never a new drive.
  if (drive && !purpose.row) {
    const wanted = { drivenRpm: drive.drivenRpm, centreMm: Math.round(drive.centreMm) };
    ways.push({
      href: href("/size", { ...kept, ...typedValues(wanted, f) }),
      text: t("sizing.check.resize"),
      detail: t("sizing.check.resizeDetail"),
    });
  }
  return ways;
}

export async function CheckedAnswer(props: Props): Promise<ReactNode> {
  const { actor, existing, typed, purpose, save, addArticle, improving } = props;
  const words = pageWords();
  const { t } = words;
  const catalogue = await catalogueFor(actor, purpose.account?.id);
  const { book, options } = catalogue;
  const result = checkDrive(existing, options);
  const { verdict, drive, reasons } = result;
  const lead = t("sizing.answerFor", { duty: dutyLine(words, existing) });
  const ways = <WaysOn title={t("sizing.check.next")} ways={waysOn(words, result, props)} />;
  return (
    <>
      <Notice tone={hasReservations(result) ? "warn" : tones[verdict]} role="status">
        <h2 className="text-base/5 font-semibold">{verdictText(t, result)}</h2>
        <Reasons reasons={reasons} />
        {!drive && <p>{lead}</p>}
      </Notice>
      {drive && !purpose.row && <SameBelts {...{ actor, purpose, drive, book, addArticle }} />}
      {verdict !== "ok" && ways}
      {drive && (
        <>
          <DriveCard
            drive={drive}
            price={priceDrive(drive, book)}
            priceNote={t("sizing.check.wholeDrive", { note: priceNote(t, actor, purpose) })}
            lead={lead}
          >
            {(verdict === "ok" || purpose.row) && (
              <SaveForm
                actor={actor}
                purpose={purpose}
                source={typed}
                name={suggestedName(words, existing)}
                action={save}
              />
            )}
          </DriveCard>
          <ReplaceOrImprove
            {...{ actor, purpose, typed, existing, catalogue, ...improving }}
            present={drive}
          />
          <Workings
            drive={drive}
            steps={() => explainDrive(existing, drive)}
            curve={capacityCurve(existing, drive)}
          />
        </>
      )}
      {verdict === "ok" && ways}
    </>
  );
}
