import { BookOpen } from "lucide";
import type { ReactNode } from "react";
import { PartCodes } from "@/components/designs/part-codes";
import { Icon } from "@/components/ui/icon";
import { Link } from "@/components/ui/link";
import { measure } from "@/lib/formats/paper/drive-text";
import { beltName } from "@/lib/formats/drawing/drive-figure";
import type { Answer } from "@/lib/desk/sizing/find-drives";
import type { Query } from "@/lib/formats/url";
import { pageWords } from "@/lib/entry/web/words";

interface Props {
  answer: Answer;
  to: (changes: Query) => string;
}

/** What the maker's method gives by hand, when another drive is on show: a customer may expect it. */
export function CatalogueChoice({ answer, to }: Props): ReactNode {
  const drive = answer.shortList.find(({ labels }) => labels.includes("catalogue-choice"))?.drive;
  if (!drive || drive.key === answer.shown?.key) return null;
  const words = pageWords();
  const { t, f } = words;
  const pulleys = [drive.driver, drive.driven].toSorted(
    (a, b) => a.pitchDiameterMm - b.pitchDiameterMm,
  );
  const { total, withoutBushes } = answer.priceOf(drive);
  return (
    <p className="flex flex-wrap items-center gap-x-1.5 gap-y-1 bg-canvas/70 px-4 py-2 text-xs text-muted">
      <Icon of={BookOpen} className="size-3.5" />
      {t("sizing.catalogue.text")}{" "}
      <PartCodes codes={[...pulleys.map(({ code }) => code), beltName(drive)]} />{" "}
      {t("sizing.catalogue.at", { centres: measure(words, drive.centreMm, "mm") })}
      {total && ` · ${f.money(total)} ${withoutBushes ? t("sizing.plusBushes") : ""}`}{" "}
      <Link href={to({ drive: drive.key })} scroll={false} className="link ml-auto py-1">
        {t("sizing.catalogue.show")}
      </Link>
    </p>
  );
}
