import { ChevronLeft, ChevronRight } from "lucide";
import type { ReactNode } from "react";
import { Icon } from "@/components/ui/icon";
import { Link } from "@/components/ui/link";
import { measure } from "@/lib/formats/paper/drive-text";
import type { Answer } from "@/lib/desk/sizing/find-drives";
import type { Query } from "@/lib/formats/url";
import { pageWords } from "@/lib/entry/web/words";

interface Props {
  neighbours: Answer["neighbours"];
  to: (changes: Query) => string;
}

/** The same pulleys with the next shorter and the next longer stock belt. */
export function Neighbours({ neighbours, to }: Props): ReactNode {
  if (!neighbours.shorter && !neighbours.longer) return null;
  const words = pageWords();
  const link = (side: "shorter" | "longer"): ReactNode => {
    const drive = neighbours[side];
    if (!drive) return <span />;
    return (
      <Link
        href={to({ drive: drive.key })}
        scroll={false}
        className={`button button-quiet ${side === "longer" ? "ml-auto flex-row-reverse text-right" : "text-left"}`}
      >
        {side === "longer" ? <Icon of={ChevronRight} /> : <Icon of={ChevronLeft} />}
        <span>
          {words.t(`sizing.neighbours.${side}`)}{" "}
          <span className="font-normal text-muted max-sm:block max-sm:text-xs">
            <span className="code">{drive.belt.code}</span> · {measure(words, drive.centreMm, "mm")}
          </span>
        </span>
      </Link>
    );
  };
  return (
    <div className="flex flex-wrap justify-between gap-x-2 p-2">
      {link("shorter")}
      {link("longer")}
    </div>
  );
}
