import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import type { Drive } from "@/lib/engine";
import { pageWords } from "@/lib/entry/web/words";
import { measure, shownLoadPct } from "@/lib/formats/paper/drive-text";

interface Props {
  /** As rated today. */
  drive: Drive;
  /** Where it is shown, which decides what can be done about it. */
  advice: "design" | "quote";
}

/** For staff: a saved drive that no longer carries its load. */
export function OverloadNotice({ drive, advice }: Props): ReactNode {
  const words = pageWords();
  const { t, f } = words;
  return (
    <Notice tone="bad">
      <strong className="font-semibold">{t("sizing.overload.title")}</strong>{" "}
      {t(drive.capacityKw ? "sizing.overload.figures" : "sizing.overload.unrated", {
        brand: drive.brand ?? "",
        branded: String(Boolean(drive.brand)),
        capacity: measure(words, drive.capacityKw, "kW", 2),
        design: measure(words, drive.designKw, "kW", 2),
        load: f.percent(shownLoadPct(drive.loadPct ?? 0)),
      })}{" "}
      {t(`sizing.overload.${advice}`)}
    </Notice>
  );
}
