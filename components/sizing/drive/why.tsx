import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import type { Answer } from "@/lib/desk/sizing/find-drives";
import { pageWords } from "@/lib/entry/web/words";
import { beltName } from "@/lib/formats/drawing/drive-figure";
import { whyRules, whyText } from "@/lib/formats/i18n/engine-text";
import { Decimal } from "@/lib/formats/money/totals";
import type { Query } from "@/lib/formats/url";

interface Props {
  answer: Answer;
  to: (changes: Query) => string;
}

/** Why the drive on show is recommended, and what the next best would cost or save. */
export function Why({ answer, to }: Props): ReactNode {
  const { why, recommended, nextBest, shown, priceOf } = answer;
  if (!why || !recommended || recommended.key !== shown?.key) return null;
  const { t, f } = pageWords();
  const [own, next] = [priceOf(recommended).total, nextBest && priceOf(nextBest).total];
  const more = own && next ? new Decimal(next).minus(own) : undefined;
  return (
    <div className="bg-canvas/70 px-4 py-2 text-[0.8125rem] text-muted">
      <p>
        {whyText(t, why)}{" "}
        {nextBest && (
          <Link href={to({ drive: nextBest.key })} scroll={false} className="link">
            {t("sizing.nextBest", {
              belt: beltName(nextBest),
              driver: nextBest.driver.code,
              driven: nextBest.driven.code,
              change: !more
                ? "unknown"
                : more.isZero()
                  ? "same"
                  : more.isNegative()
                    ? "less"
                    : "more",
              amount: more ? f.money(more.abs().toFixed(2)) : "",
            })}
          </Link>
        )}
      </p>
      {why.met.length > 0 && (
        <details>
          <summary className="w-fit py-0.5">{t("sizing.rules")}</summary>
          <ul className="list-disc pl-8">
            {whyRules(t, why).map((rule) => (
              <li key={rule}>{rule}</li>
            ))}
          </ul>
        </details>
      )}
    </div>
  );
}
