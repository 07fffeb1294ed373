import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { expiryBands, monthCount, winRatePct, type Figures } from "@/lib/desk/home/figures";
import { sum } from "@/lib/formats/money/totals";
import { href } from "@/lib/formats/url";
import { pageWords } from "@/lib/entry/web/words";
import { BarChart, ShareChart } from "./charts";

function Tile(props: {
  title: string;
  value: ReactNode;
  note: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Card>
      <div>
        <h2 className="font-medium text-muted">{props.title}</h2>
        <p className="text-[1.75rem]/9 font-semibold tracking-tight tabular-nums">{props.value}</p>
        <p className="text-xs text-muted">{props.note}</p>
      </div>
      <div className="h-36">{props.children}</div>
    </Card>
  );
}

const count = (amounts: { count: number }[]): number =>
  amounts.reduce((total, amount) => total + amount.count, 0);

export function FigureTiles({ figures }: { figures: Figures }): ReactNode {
  const { t, f } = pageWords();
  const { open, months, topParts } = figures;
  const won = months.map((month) => month.won);
  const lost = months.map((month) => month.lost);
  const percent = (rate: number | null): string => (rate === null ? "–" : f.percent(rate, 0));
  const bandName = (band: number): string => {
    const [from = 0, next] = expiryBands.slice(band);
    return next
      ? t("home.figures.band", { from, to: next - 1 })
      : t("home.figures.later", { from });
  };
  return (
    <div className="grid gap-6 md:grid-cols-2 xl:grid-cols-3">
      <Tile
        title={t("home.figures.open")}
        value={f.money(sum(open.map(({ net }) => net)))}
        note={t("home.figures.openNote", { count: count(open) })}
      >
        <BarChart
          bars={open.map(({ net, count }, band) => ({
            key: String(band),
            label: <span className="text-muted">{bandName(band)}</span>,
            size: Number(net),
            text: f.money(net),
            detail: t("home.figures.quotes", { count }),
          }))}
        />
      </Tile>
      <Tile
        title={t("home.figures.winRate")}
        value={
          <Link
            href={href("/reports", { from: `${months[0]!.month}-01` })}
            className="underline decoration-edge/50 underline-offset-2 hover:text-accent"
          >
            {percent(winRatePct(months))}
          </Link>
        }
        note={t("home.figures.winNote", { won: count(won), lost: count(lost), months: monthCount })}
      >
        <ShareChart
          bars={months.map((one) => ({
            key: one.month,
            label: f.month(one.month),
            size: winRatePct([one]) ?? 0,
            text: percent(winRatePct([one])),
            detail: t("home.figures.wonLost", { won: one.won.count, lost: one.lost.count }),
          }))}
        />
      </Tile>
      <Tile
        title={t("home.figures.topParts")}
        value={f.money(sum(won.map(({ net }) => net)))}
        note={t("home.figures.topNote", { months: monthCount })}
      >
        {topParts.length === 0 ? (
          <p className="grid h-full place-items-center text-muted">{t("home.figures.noParts")}</p>
        ) : (
          <BarChart
            bars={topParts.map(({ code, quantity, orders }) => ({
              key: code,
              label: (
                <Link
                  href={href("/search", { q: code })}
                  className="code block truncate py-1 hover:underline"
                >
                  {code}
                </Link>
              ),
              size: quantity,
              text: f.number(quantity),
              detail: t("home.figures.onOrders", { count: orders }),
            }))}
          />
        )}
      </Tile>
    </div>
  );
}
