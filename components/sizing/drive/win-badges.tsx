import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { Answer } from "@/lib/desk/sizing/find-drives";
import type { Drive } from "@/lib/engine";
import type { Translate } from "@/lib/formats/i18n/translator";

export interface Wins {
  recommended: string | false;
  labels: string[];
}

/** What a drive wins, if it is on the short list. */
export function winsOf({ shortList, recommended }: Answer, { key }: Drive, t: Translate): Wins {
  const labels = shortList.find(({ drive }) => drive.key === key)?.labels ?? [];
  return {
    recommended: key === recommended?.key && t("sizing.recommended"),
    labels: labels.map((label) => t(`engine.labels.${label}`)),
  };
}

export function WinBadges({ recommended, labels }: Wins): ReactNode {
  return (
    <span className="flex flex-wrap gap-1 empty:hidden">
      {recommended && <Badge tone="good">{recommended}</Badge>}
      {labels.map((label) => (
        <Badge key={label}>{label}</Badge>
      ))}
    </span>
  );
}
