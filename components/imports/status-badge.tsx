import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { Tone } from "@/components/ui/tone";
import type { ImportView } from "@/lib/desk/imports/records";
import { pageWords } from "@/lib/entry/web/words";

const tones: Record<ImportView["status"], Tone> = {
  reading: "neutral",
  previewed: "warn",
  applying: "accent",
  applied: "good",
  failed: "bad",
};

export function ImportBadge({ job }: { job: ImportView }): ReactNode {
  const { t } = pageWords();
  return <Badge tone={tones[job.status]}>{t(`files.import.status.${job.status}`)}</Badge>;
}
