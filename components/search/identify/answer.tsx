import type { ReactNode } from "react";
import { CodeLink } from "@/components/search/article-card";
import { SetOffers } from "@/components/search/set-offers";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import type { Identified } from "@/lib/desk/search/identify";
import { familyOf, type NamedBelt } from "@/lib/engine";
import { pageWords } from "@/lib/entry/web/words";
import type { Words } from "@/lib/formats/i18n/words";
import { given } from "@/lib/formats/paper/paper";

const MM_PER_INCH = 25.4;

function measuredText({ t, f }: Words, { measured, pitchLengthMm = 0 }: Identified): string {
  const mm = (value: number): string => f.number(value, 1);
  if (measured.by === "pulleys")
    return t("search.identify.for.pulleys", {
      centres: mm(measured.centreMm),
      length: f.number(pitchLengthMm, 0),
    });
  if (measured.by === "teeth")
    return t("search.identify.for.teeth", { teeth: measured.teeth, width: mm(measured.widthMm) });
  const { widthMm, heightMm, outsideLengthMm } = measured;
  return t("search.identify.for.size", {
    section: given([widthMm, heightMm]).map(mm).join(" × "),
    length: mm(outsideLengthMm),
  });
}

function fitText({ t, f }: Words, { belt, differenceMm, centreMm }: NamedBelt, by: string): string {
  if (centreMm) return t("search.identify.fit.centres", { centres: f.number(centreMm, 0) });
  if (by === "teeth")
    return t("search.identify.fit.teeth", {
      teeth: belt.teeth!,
      pitch: f.number(belt.pitchMm!, 3),
      width: f.number(belt.widthMm!, 1),
    });
  const rounded = Math.round(differenceMm);
  return t("search.identify.fit.length", {
    sign: String(Math.sign(rounded)),
    difference: f.number(Math.abs(rounded), 0),
  });
}

/** What the candidates alone do not say. None of it holds up the nearest belt. */
function remarks({ t, f }: Words, { measured, lightDuty, sections }: Identified): string[] {
  if (measured.by !== "size") return [];
  const inches = f.number(measured.outsideLengthMm / MM_PER_INCH, 1);
  return given([
    lightDuty && t("search.identify.lightDuty", { profile: lightDuty, inches }),
    sections.length > 0 && t("search.identify.worn"),
  ]);
}

interface Props {
  found: Identified;
  /** Whose prices these are. */
  priceNote: string;
  /** The `ToQuoteForm`. */
  children: ReactNode;
}

export function IdentifyAnswer({ found, priceNote, children }: Props): ReactNode {
  const words = pageWords();
  const { t } = words;
  const { measured, sections, doubts, profiles } = found;
  const names = { profiles: profiles.join(", ") };
  return (
    <div className="flex min-w-0 flex-col gap-3">
      <p className="font-medium">
        {measuredText(words, found)}{" "}
        <a href="#measure" className="link ml-1 xl:hidden">
          {t("search.identify.change")}
        </a>
      </p>
      {sections.length === 0 && (
        <Notice tone="warn" role="status">
          {t(`search.identify.${profiles.length > 0 ? "noLength" : "noSection"}`, names)}
        </Notice>
      )}
      {doubts.length > 0 && (
        <Notice tone="warn" role="status">
          {doubts.map((doubt) => (
            <p key={doubt}>{t(`search.identify.doubts.${doubt}`, names)}</p>
          ))}
        </Notice>
      )}
      {children}
      {sections.map(({ profile, belts }, place) => (
        <Card
          key={profile}
          title={`${profile} · ${t(`engine.families.${familyOf(profile)!}`)}`}
          lead={place === 0 && priceNote}
          flush
        >
          <ul className="divide-y divide-line">
            {belts.map((one, index) => (
              <li
                key={one.belt.code}
                className="grid items-center gap-x-6 gap-y-1 px-4 py-3 md:grid-cols-2"
              >
                <div>
                  <p className="flex flex-wrap items-center gap-x-2 text-lg">
                    <CodeLink code={one.belt.code} />
                    {index === 0 && belts.length > 1 && (
                      <Badge tone="accent">{t("search.identify.nearest")}</Badge>
                    )}
                  </p>
                  <p className="text-xs text-muted">{fitText(words, one, measured.by)}</p>
                </div>
                <SetOffers
                  offers={one.offers}
                  count={measured.belts}
                  primary={place + index === 0}
                />
              </li>
            ))}
          </ul>
        </Card>
      ))}
      {remarks(words, found).map((text) => (
        <p key={text} className="text-muted">
          {text}
        </p>
      ))}
    </div>
  );
}
