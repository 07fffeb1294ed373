import type { ReactNode } from "react";
import { Facts } from "@/components/ui/facts";
import { installationAdvice, installationFacts } from "@/lib/formats/paper/drive-text";
import type { Drive } from "@/lib/engine";
import { pageWords } from "@/lib/entry/web/words";

/** Nothing for a drive that has no installation data. */
export function Installation({ drive }: { drive: Drive }): ReactNode {
  if (!drive.installation) return null;
  const words = pageWords();
  return (
    <div className="grid gap-3">
      <Facts items={installationFacts(drive.installation, words)} />
      <p className="text-xs text-muted">{installationAdvice(drive.installation, words)}</p>
    </div>
  );
}
