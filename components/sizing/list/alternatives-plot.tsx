import type { ReactNode } from "react";
import { FigureView } from "@/components/drive/figure-view";
import type { Answer } from "@/lib/desk/sizing/find-drives";
import { axes } from "@/lib/formats/drawing/axes";
import { beltName } from "@/lib/formats/drawing/drive-figure";
import { rounded } from "@/lib/formats/drawing/paths";
import type { Drive } from "@/lib/engine";
import { pageWords } from "@/lib/entry/web/words";
import { Card } from "@/components/ui/card";
import { PlotPoints } from "./plot-points";

interface Props {
  answer: Answer;
  /** The page's address, less its drive. */
  address: string;
}

function litres({ envelope }: Drive): number {
  return (envelope.lengthMm * envelope.heightMm * envelope.widthMm) / 1e6;
}

/** Price against size. The table beside it holds the same links for the keyboard. */
export function AlternativesPlot({ answer, address }: Props): ReactNode {
  const shown = answer.shown?.key;
  const priced = answer.plotted
    .flatMap((drive) => {
      const price = answer.priceOf(drive).total;
      return price ? [{ drive, price, size: litres(drive) }] : [];
    })
    .toSorted((a, b) => Number(a.drive.key === shown) - Number(b.drive.key === shown));
  if (priced.length < 2) return null;
  const { t, f } = pageWords();
  const { place, ...frame } = axes(
    { title: t("documents.alternatives.size"), values: priced.map(({ size }) => size) },
    {
      title: t("documents.alternatives.price", { currency: f.currency }),
      values: priced.map(({ price }) => Number(price)),
    },
    f,
  );
  const points = priced.map(({ drive, price, size }) => {
    const { x, y } = place(size, Number(price));
    const name = t("documents.alternatives.point", {
      belt: beltName(drive),
      driver: drive.driver.code,
      driven: drive.driven.code,
      price: f.money(price),
      size: f.number(size, 1),
    });
    return { key: drive.key, name, x: rounded(x), y: rounded(y) };
  });
  const description = t("documents.alternatives.description");
  const caption = t("documents.alternatives.caption");
  return (
    <Card title={t("sizing.plot")}>
      <FigureView figure={{ ...frame, description, caption }}>
        <PlotPoints points={points} address={address} shown={shown} />
      </FigureView>
    </Card>
  );
}
