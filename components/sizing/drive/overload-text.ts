import type { Drive } from "@/lib/engine";
import type { Words } from "@/lib/formats/i18n/words";
import { measure, shownLoadPct } from "@/lib/formats/paper/drive-text";

/** For staff: a saved drive that, as rated today, no longer carries its load. `where` decides the advice. */
export function overloadText(drive: Drive, where: "design" | "quote", words: Words): string {
  const { t, f } = words;
  const figures = t(drive.capacityKw ? "sizing.overload.figures" : "sizing.overload.unrated", {
    brand: drive.brand ?? "",
    branded: String(Boolean(drive.brand)),
    capacity: measure(words, drive.capacityKw, "kW", 2),
    design: measure(words, drive.designKw, "kW", 2),
    load: f.percent(shownLoadPct(drive.loadPct ?? 0)),
  });
  return `${t("sizing.overload.title")} ${figures} ${t(`sizing.overload.${where}`)}`;
}
