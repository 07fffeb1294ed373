import type { ReactNode } from "react";
import { measure, shownLoadPct } from "@/lib/formats/paper/drive-text";
import { beltName, drivenSpeed } from "@/lib/formats/drawing/drive-figure";
import type { Drive } from "@/lib/engine";
import { warningTexts } from "@/lib/formats/i18n/engine-text";
import { envelopeText, speedError } from "@/lib/desk/sizing/drive-facts";
import type { Answer } from "@/lib/desk/sizing/find-drives";
import { pageWords } from "@/lib/entry/web/words";
import { DriveRows, type DriveRow } from "./drive-rows";
import { priceWords } from "@/components/sizing/drive/price-text";
import { winsOf } from "@/components/sizing/drive/win-badges";

interface Props {
  label: string;
  drives: Drive[];
  answer: Answer;
  compared: string[];
  /** The page's address, less its drive. */
  address: string;
  empty?: ReactNode;
}

export function DriveTable(props: Props): ReactNode {
  const { label, drives, answer, compared, address, empty } = props;
  const words = pageWords();
  const { t, f } = words;
  function rowOf(drive: Drive): DriveRow {
    const { key, driver, driven, centreMm, loadPct, installation, warnings } = drive;
    const [belt, speed] = [beltName(drive), drivenSpeed(drive, words)];
    const name = `${belt}, ${driver.code}, ${driven.code}`;
    const serious = warnings.filter((warning) => warning.serious);
    return {
      key,
      belt,
      driver: driver.code,
      driven: driven.code,
      name,
      tick: t("sizing.compare.tick", { name }),
      wins: winsOf(answer, drive, t),
      warnings: warningTexts(t, serious)
        .map(({ text }) => text)
        .join(" "),
      brief: `${measure(words, centreMm, "mm")} · ${speed}`,
      centres: `${f.fixed(centreMm, 1)}\u00a0mm`,
      envelope: envelopeText(words, drive),
      speed,
      speedError: speedError(words, drive),
      shaftLoad: measure(words, installation?.shaftLoadN, "N", 0) || "–",
      load: loadPct === undefined ? "–" : f.percent(shownLoadPct(loadPct)),
      price: priceWords(answer.priceOf(drive), words),
    };
  }
  return (
    <DriveRows
      label={label}
      headers={{
        drive: t("sizing.table.drive"),
        centres: t("sizing.table.centres"),
        speed: t("sizing.table.speed"),
        shaftLoad: t("sizing.table.shaftLoad"),
        load: t("sizing.facts.load"),
        price: t("sizing.price"),
      }}
      rows={drives.map(rowOf)}
      address={address}
      shown={answer.shown?.key}
      compared={compared}
      empty={empty}
    />
  );
}
