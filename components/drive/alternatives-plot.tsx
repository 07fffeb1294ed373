import type { ReactNode } from "react";
import { currentCompany } from "@/lib/desk/company/company";
import { axes } from "@/lib/formats/drawing/axes";
import { beltName } from "@/lib/formats/drawing/drive-figure";
import { rounded } from "@/lib/formats/drawing/paths";
import type { Drive } from "@/lib/engine";
import { view } from "@/lib/entry/web/view";
import { FigureView } from "./figure-view";

interface Alternative {
  drive: Drive;
  /** A decimal string. A drive with no price is not plotted. */
  price: string | null | undefined;
  href: string;
  selected?: boolean;
}

function litres({ envelope }: Drive): number {
  return (envelope.lengthMm * envelope.heightMm * envelope.widthMm) / 1e6;
}

/** Price against size. The table beside it holds the same links for the keyboard. */
export async function AlternativesPlot({ points }: { points: Alternative[] }): Promise<ReactNode> {
  const priced = points
    .flatMap(({ price, ...rest }) => (price ? [{ ...rest, price, size: litres(rest.drive) }] : []))
    .toSorted((a, b) => Number(a.selected ?? false) - Number(b.selected ?? false));
  if (priced.length < 2) return null;
  const [{ t, f }, company] = await Promise.all([view(), currentCompany()]);
  const { place, ...frame } = axes(
    { title: t("documents.alternatives.size"), values: priced.map(({ size }) => size) },
    {
      title: t("documents.alternatives.price", { currency: company?.currency ?? "" }),
      values: priced.map(({ price }) => Number(price)),
    },
    f,
  );
  const description = t("documents.alternatives.description");
  return (
    <FigureView figure={{ ...frame, description, caption: t("documents.alternatives.caption") }}>
      {priced.map(({ drive, price, size, href, selected }) => {
        const { x, y } = place(size, Number(price));
        const name = t("documents.alternatives.point", {
          belt: beltName(drive),
          driver: drive.driver.code,
          driven: drive.driven.code,
          price: f.money(price),
          size: f.number(size, 1),
        });
        return (
          <a key={drive.key} href={href} tabIndex={-1} aria-label={name} aria-current={selected}>
            <title>{name}</title>
            <circle
              cx={rounded(x)}
              cy={rounded(y)}
              r={selected ? 6 : 4.5}
              className={
                selected ? "fill-ink stroke-white" : "fill-accent/70 stroke-white hover:fill-ink"
              }
            />
          </a>
        );
      })}
    </FigureView>
  );
}
