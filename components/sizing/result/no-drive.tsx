import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import type { Reason, Relaxation } from "@/lib/engine";
import { reasonText, relaxationText } from "@/lib/formats/i18n/engine-text";
import { typedValues } from "@/lib/desk/sizing/address";
import type { Query } from "@/lib/formats/url";
import { pageWords } from "@/lib/entry/web/words";
import { WaysOn } from "./ways-on";

export function Reasons({ reasons }: { reasons: Reason[] }): ReactNode {
  const { t } = pageWords();
  return [...new Set(reasons.map((reason) => reasonText(t, reason)))].map((text) => (
    <p key={text}>{text}</p>
  ));
}

interface Props {
  lead: string;
  reasons: Reason[];
  relaxations: Relaxation[];
  to: (changes: Query) => string;
}

/** What stopped the search, and the changes that the engine has seen to work. */
export function NoDrive({ lead, reasons, relaxations, to }: Props): ReactNode {
  const { t, f } = pageWords();
  const ways = relaxations.map((relaxation) => ({
    text: relaxationText(t, relaxation),
    href: to({
      ...typedValues(relaxation.patch, f),
      ...(relaxation.onlyPriced === false && { onlyPriced: undefined }),
      drive: undefined,
    }),
  }));
  return (
    <Card title={t("sizing.none.title")} lead={lead}>
      <Notice tone="warn">
        <Reasons reasons={reasons} />
      </Notice>
      <WaysOn title={t("sizing.none.ways")} ways={ways} />
    </Card>
  );
}
