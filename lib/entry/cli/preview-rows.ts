import { groupRows } from "@/lib/desk/catalogue/price-files/file-articles";
import type { PriceRow } from "@/lib/desk/catalogue/price-files/read-price-list";
import { readCode } from "@/lib/engine";
import {
  readDesignation,
  type ArticlePart,
  type Doubt,
} from "@/lib/formats/designations/read-designation";

export interface PreviewRow extends Omit<PriceRow, "key"> {
  /** Always as the file spells it. */
  articleCode: string;
  part: ArticlePart | null;
  /** Why a person must settle the part. */
  doubt?: Doubt;
}

/** The first release gave a code of these profiles, or of a bush, in the engine's spelling. */
const respelt = /^(?:XL|L|X{0,2}H|(?:5|8|14)M|SP[ZABC]|[ZA-E]|\d+x\d+|)$/;

/** The rows of `prices preview`, each with the part that its article stands for. */
export function previewRows(rows: PriceRow[]): PreviewRow[] {
  return groupRows(rows)
    .flatMap((own) => {
      const reading = readDesignation(own[0].code, own.find((row) => row.description)?.description);
      const part = reading.status === "part" ? reading.part : null;
      const spelt =
        part && respelt.test(part.profile ?? "") && readCode(own[0].code)?.code === part.code;
      return own.map(({ key, ...row }) => ({
        ...row,
        code: spelt ? part.code : row.code,
        articleCode: row.code,
        part,
        ...(reading.status === "doubtful" && { doubt: reading.doubt }),
      }));
    })
    .sort((a, b) => a.row - b.row);
}
