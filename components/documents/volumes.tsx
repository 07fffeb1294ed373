import type { ReactNode } from "react";
import { Tabs } from "@/components/ui/tabs";
import { drivesPerVolume, volumeCount } from "@/lib/desk/documents/sheet-paper";
import type { QuoteDocument } from "@/lib/desk/documents/quote-document";
import { href } from "@/lib/formats/url";
import { pageWords } from "@/lib/entry/web/words";

interface Props {
  document: QuoteDocument;
  path: string;
  volume?: string;
}

/** Links to each file of a quote's sheets, when there are too many for one. */
export function Volumes({ document, path, volume = "1" }: Props): ReactNode {
  const count = volumeCount(document);
  if (count === 1) return null;
  const { t } = pageWords();
  const tabs = Array.from({ length: count }, (_, index) => ({
    href: href(path, { volume: index + 1 }),
    label: t("documents.sheet.range", {
      first: index * drivesPerVolume + 1,
      last: Math.min((index + 1) * drivesPerVolume, document.drives.length),
    }),
  }));
  return <Tabs label={t("documents.sheet.volumes")} current={href(path, { volume })} tabs={tabs} />;
}
