import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { Tone } from "@/components/ui/tone";
import type { ImportView } from "@/lib/desk/imports/records";
import { view } from "@/lib/entry/web/view";

const tones: Record<ImportView["status"], Tone> = {
  reading: "neutral",
  previewed: "warn",
  applying: "accent",
  applied: "good",
  failed: "bad",
};

export function ImportBadge({ job }: { job: ImportView }): ReactNode {
  const { t } = view();
  return <Badge tone={tones[job.status]}>{t(`files.import.status.${job.status}`)}</Badge>;
}
