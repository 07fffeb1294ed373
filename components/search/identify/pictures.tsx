import type { ReactNode } from "react";
import type { MeasuringWay } from "@/lib/desk/search/measurements";
import { pageWords } from "@/lib/entry/web/words";

const part = "fill-line stroke-muted";

/** A dimension line with a tick across each end. */
function Dimension(at: { x: number; y: number; across?: number; down?: number }): ReactNode {
  const { x, y, across, down } = at;
  const d = across
    ? `M${x} ${y - 4}v8m0-4h${across}m0-4v8`
    : `M${x - 4} ${y}h8m-4 0v${down}m-4 0h8`;
  return <path d={d} className="stroke-accent" strokeWidth="1.5" />;
}

function Label({ x, y, children }: { x: number; y: number; children: string }): ReactNode {
  return (
    <text x={x} y={y} textAnchor="middle" className="fill-accent-strong text-xs font-medium">
      {children}
    </text>
  );
}

function VBelt(): ReactNode {
  const { t } = pageWords();
  return (
    <>
      <path d="M10 34h66l-15 44h-36Z" className={part} />
      <Dimension x={10} y={24} across={66} />
      <Label x={43} y={14}>
        {t("search.identify.picture.width")}
      </Label>
      <Dimension x={86} y={34} down={44} />
      <Label x={116} y={60}>
        {t("search.identify.picture.height")}
      </Label>
      <rect
        x="170"
        y="32"
        width="138"
        height="48"
        rx="24"
        strokeWidth="7"
        className="stroke-edge"
      />
      <rect
        x="164"
        y="26"
        width="150"
        height="60"
        rx="30"
        strokeWidth="2"
        strokeDasharray="6 3"
        className="stroke-accent"
      />
      <Label x={239} y={14}>
        {t("search.identify.picture.outside")}
      </Label>
    </>
  );
}

function ToothedBelt(): ReactNode {
  const { t } = pageWords();
  const teeth = Array.from({ length: 11 }, (_, index) => index);
  return (
    <>
      <path d={`M4 62v-10${"h4l2-10h8l2 10h4".repeat(teeth.length)}v10Z`} className={part} />
      <Dimension x={14} y={31} across={200} />
      <Label x={114} y={20}>
        {t("search.identify.picture.tenTeeth")}
      </Label>
      {teeth.map((index) => (
        <text
          key={index}
          x={14 + 20 * index}
          y="78"
          textAnchor="middle"
          className="fill-muted text-[10px]"
        >
          {index}
        </text>
      ))}
      <path d="M250 42h62v20h-62Zm0 10h62" className={part} />
      <Dimension x={250} y={31} across={62} />
      <Label x={281} y={20}>
        {t("search.identify.picture.width")}
      </Label>
    </>
  );
}

function Pulleys(): ReactNode {
  const { t } = pageWords();
  return (
    <>
      <circle cx="86" cy="38" r="22" className={part} />
      <circle cx="216" cy="38" r="35" className={part} />
      <path d="M80 38h12m-6-6v52M210 38h12m-6-6v52" className="stroke-muted" />
      <Dimension x={86} y={84} across={130} />
      <Label x={146} y={77}>
        {t("search.identify.picture.centres")}
      </Label>
      <Dimension x={54} y={16} down={44} />
      <Label x={26} y={42}>
        {t("search.identify.picture.small")}
      </Label>
      <Dimension x={261} y={3} down={70} />
      <Label x={292} y={42}>
        {t("search.identify.picture.large")}
      </Label>
    </>
  );
}

const pictures = { size: VBelt, teeth: ToothedBelt, pulleys: Pulleys };

/** Where to measure. */
export function Picture({ by }: { by: MeasuringWay }): ReactNode {
  const { t } = pageWords();
  const Drawn = pictures[by];
  return (
    <figure className="grid gap-2">
      <svg aria-hidden viewBox="0 0 320 90" fill="none" className="mx-auto w-full max-w-sm">
        <Drawn />
      </svg>
      <figcaption className="text-muted">{t(`search.identify.how.${by}`)}</figcaption>
    </figure>
  );
}
