import type { Manager } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { groupBy } from "@/lib/desk/catalogue/articles/article";
import { brandKey, type BrandSetting } from "@/lib/desk/catalogue/articles/brands";
import { openCatalogue } from "@/lib/desk/catalogue/pricing/open-catalogue";

export interface ListedBrand extends BrandSetting {
  name: string;
  belts: number;
  /** Pulleys and bushes. */
  others: number;
}

/** The brands of the articles that stand for parts, in the company's order. */
export async function listBrands(_actor: Manager): Promise<ListedBrand[]> {
  const { book } = await openCatalogue(null);
  const branded = [...book.index.byId.values()].filter(({ brand }) => brand);
  return [...groupBy(branded, ({ brand }) => brandKey(brand)).values()]
    .map((articles) => {
      const name = articles[0]!.brand;
      const belts = articles.filter(({ kind }) => kind === "belt").length;
      return { ...book.brands.setting(name), name, belts, others: articles.length - belts };
    })
    .sort((a, b) => (a.rank ?? Infinity) - (b.rank ?? Infinity) || a.name.localeCompare(b.name));
}

export async function saveBrands(_actor: Manager, settings: BrandSetting[]): Promise<void> {
  await db.$transaction(
    settings.map(({ key, ...data }) =>
      db.brand.upsert({
        where: { key: brandKey(key) },
        create: { key: brandKey(key), ...data },
        update: data,
      }),
    ),
  );
}
