import type { ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { Badge } from "@/components/ui/badge";
import type { Tone } from "@/components/ui/tone";
import type { Article } from "@/lib/desk/catalogue/articles/article";
import { proposedMatch } from "@/lib/desk/catalogue/editing/settle-matches";
import { pageWords } from "@/lib/entry/web/words";
import { readDesignation } from "@/lib/formats/designations/read-designation";

const tones: Record<Article["link"], Tone> = {
  read: "accent",
  doubtful: "warn",
  other: "neutral",
  confirmed: "good",
  cleared: "neutral",
};

/** The part that an article stands for, or the guess at it, ready to be corrected. */
export function PartField({ article }: { article: Article }): ReactNode {
  const { t } = pageWords();
  const { id, code } = article;
  const shown = proposedMatch(article)?.part ?? "";
  return (
    <>
      <input type="hidden" name={`was.${id}`} value={shown} />
      <Input
        name={`part.${id}`}
        label={t("prices.links.partOf", { code })}
        labelHidden
        defaultValue={shown}
        className="w-44 [&_input]:font-mono"
      />
    </>
  );
}

/** How an article came by its part, or why it has none. */
export function LinkState({ article }: { article: Article }): ReactNode {
  const { t } = pageWords();
  const { link, bush, code, description } = article;
  const reading =
    link === "doubtful" || link === "other" ? readDesignation(code, description) : undefined;
  const why =
    reading?.status === "doubtful"
      ? t(`designations.doubt.${reading.doubt}`)
      : reading?.status === "other" &&
        reading.nearMiss &&
        t(`designations.nearMiss.${reading.nearMiss}`);
  return (
    <p>
      <Badge tone={tones[link]}>{t(`prices.links.states.${link}`)}</Badge>{" "}
      <span className="text-xs text-muted">{bush ? t("documents.bom.bush", { bush }) : why}</span>
    </p>
  );
}
