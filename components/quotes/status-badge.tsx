import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { Tone } from "@/components/ui/tone";
import type { ShownStatus } from "@/lib/desk/quotes/base/status";
import { pageWords } from "@/lib/entry/web/words";

const tones: Record<ShownStatus, Tone> = {
  draft: "neutral",
  awaitingApproval: "warn",
  sent: "accent",
  expired: "warn",
  accepted: "good",
  declined: "bad",
  withdrawn: "neutral",
  superseded: "neutral",
};

export function QuoteStatusBadge({ status }: { status: ShownStatus }): ReactNode {
  const { t } = pageWords();
  return <Badge tone={tones[status]}>{t(`quotes.status.${status}`)}</Badge>;
}
