import type { Staff } from "@/lib/platform/auth/actor";
import type { Transaction } from "@/lib/platform/database/client";
import { readCode } from "@/lib/engine";
import { partDescription } from "@/lib/formats/i18n/engine-text";
import type { Locale } from "@/lib/formats/i18n/locales";
import { translator } from "@/lib/formats/i18n/translator";
import { listPrices } from "@/lib/desk/catalogue/list-prices";
import { priceCode } from "@/lib/desk/catalogue/price-rules";

/** What a suggestion puts between the code and its description. */
const separator = " — ";

/** What the code field offers for the text typed so far. */
export async function suggestArticles(actor: Staff, text?: string): Promise<string[]> {
  const { items } = await listPrices(actor, { q: text });
  return items
    .filter(({ code }, index) => code !== items[index - 1]?.code)
    .map(({ code, description }) =>
      description ? code + separator + description.slice(0, 80) : code,
    );
}

/**
 * The article that a suggestion or a code means, however the code is spelt. The description is
 * empty when neither the price list nor the engine knows the code.
 */
export async function findArticle(
  tx: Transaction,
  text: string,
  locale: Locale,
): Promise<{ code: string; description: string }> {
  const wanted = priceCode(text.split(separator)[0] ?? text);
  const orderBy = { minQuantity: "asc" } as const;
  const listed =
    (await tx.price.findFirst({ where: { code: wanted }, orderBy })) ??
    (await tx.price.findFirst({
      where: { code: { equals: wanted.replace(/[\\%_]/g, "\\$&"), mode: "insensitive" } },
      orderBy,
    }));
  const code = listed?.code ?? wanted;
  // A stock part is worded in the customer's language. Any other code may only look like a belt's.
  const own = readCode(code)?.stock ? "" : listed?.description;
  const description = own || partDescription(translator(locale), { code }) || listed?.code;
  return { code, description: description ?? "" };
}
