import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import type { Findings } from "@/lib/desk/search/search";
import { pageWords } from "@/lib/entry/web/words";
import { CodeLink } from "./article-card";

const measureFields = ["section", "lengthMm", "measured", "widthMm"] as const;

/** What is wrong with a measured belt that was given in the address. */
export function MeasureFaults({ fieldErrors }: { fieldErrors: Record<string, string> }): ReactNode {
  const { t } = pageWords();
  return (
    <Notice tone="bad" role="alert">
      {measureFields.map(
        (name) =>
          fieldErrors[name] && (
            <p key={name}>
              {t("sizing.labelled", {
                label: t(`search.measure.fields.${name}`),
                value: fieldErrors[name],
              })}
            </p>
          ),
      )}
    </Notice>
  );
}

export function MeasureAnswer(props: { measure: NonNullable<Findings["measure"]> }): ReactNode {
  const { section, lengthMm, widthMm, matches } = props.measure;
  const { t, f } = pageWords();
  const asked = { section, length: f.number(lengthMm, 1) };
  if (matches.length === 0) return <Notice tone="warn">{t("search.measure.none", asked)}</Notice>;
  return (
    <Notice>
      <p className="font-medium">{t("search.measure.nearest", asked)}</p>
      <ul className="grid gap-1 pt-1">
        {matches.map(({ code, measured, differenceMm }) => (
          <li key={code} className="min-h-5">
            <CodeLink code={code} />{" "}
            {t("search.measure.match", {
              measured,
              sign: String(Math.sign(differenceMm)),
              difference: f.number(Math.abs(differenceMm), 1),
            })}
          </li>
        ))}
      </ul>
      {matches[0]?.teeth && !widthMm && <p className="pt-1">{t("search.measure.anyWidth")}</p>}
    </Notice>
  );
}
