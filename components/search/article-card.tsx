import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Facts, type Fact } from "@/components/ui/facts";
import { Link } from "@/components/ui/link";
import type { DecodedPart } from "@/lib/engine";
import { partDescription } from "@/lib/formats/i18n/engine-text";
import type { Described } from "@/lib/desk/search/describe-code";
import { href } from "@/lib/formats/url";
import { pageWords } from "@/lib/entry/web/words";
import type { Words } from "@/lib/formats/i18n/words";
import { Offers } from "./offers";

const sizesMm = [
  "insideLengthMm",
  "lengthMm",
  "outsideLengthMm",
  "widthMm",
  "pitchMm",
  "pitchDiameterMm",
  "outsideDiameterMm",
  "boreMm",
  "maxBoreMm",
] as const;

export function CodeLink({ code }: { code: string }): ReactNode {
  return (
    <Link href={href("/search", { q: code })} className="link code">
      {code}
    </Link>
  );
}

function partFacts(part: DecodedPart, { t, f }: Words): Fact[] {
  const { smaller, larger } = part.neighbours;
  return [
    [t("search.part.profile"), part.profile],
    [t("search.part.teeth"), part.teeth],
    [t("search.part.grooves"), part.grooves],
    ...sizesMm.map((name): Fact => {
      const size = part[name];
      return [t(`search.part.${name}`), size && `${f.number(size, 3)}\u00a0mm`];
    }),
    [t("search.part.bush"), part.bush],
    [t("search.part.weight"), part.weightKg && `${f.number(part.weightKg)}\u00a0kg`],
    [t("search.part.smaller", { kind: part.kind }), smaller && <CodeLink code={smaller} />],
    [t("search.part.larger", { kind: part.kind }), larger && <CodeLink code={larger} />],
  ];
}

export function ArticleCard({ article, staff }: { article: Described; staff: boolean }): ReactNode {
  const words = pageWords();
  const { t, f } = words;
  const { code, part, description, price, offers } = article;
  return (
    <Card>
      <div className="flex flex-wrap justify-between gap-x-8 gap-y-3">
        <div className="min-w-0">
          <div className="flex flex-wrap items-center gap-x-3">
            <h2 className="font-mono text-2xl font-semibold tracking-tight wrap-anywhere">
              {code}
            </h2>
            {part && (
              <Badge tone={part.stock ? "good" : "warn"}>
                {t(part.stock ? "search.stock" : "search.notStock")}
              </Badge>
            )}
          </div>
          <p className="text-muted">{description || (part && partDescription(t, part))}</p>
        </div>
        <div className="sm:text-right">
          <p className="text-xs text-muted">{t(staff ? "search.listPrice" : "search.ownPrice")}</p>
          <p className="text-xl font-semibold tabular-nums">
            {price === null ? t("search.noPrice") : f.unitPrice(price)}
          </p>
        </div>
      </div>
      {part && (
        <div className="border-t border-line pt-4">
          <Facts items={partFacts(part, words)} />
        </div>
      )}
      {offers.length > 0 && (
        <div className="-m-4 mt-0 border-t border-line">
          <Offers offers={offers} />
        </div>
      )}
    </Card>
  );
}
