import { getDocumentProxy } from "unpdf";

interface Piece {
  text: string;
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A gap wider than a letter is high parts two cells. */
function rowText(row: Piece[]): string {
  return row
    .toSorted((a, b) => a.x - b.x)
    .map(({ text, x, height }, index, pieces) => {
      const before = pieces[index - 1];
      const gap = before ? x - before.x - before.width : 0;
      return (gap > height ? "\t" : gap > height / 6 ? " " : "") + text;
    })
    .join("");
}

function pageText(pieces: Piece[]): string {
  const rows: Piece[][] = [];
  for (const piece of pieces.toSorted((a, b) => b.y - a.y)) {
    const row = rows.at(-1);
    if (row && row[0]!.y - piece.y < piece.height / 2) row.push(piece);
    else rows.push([piece]);
  }
  return rows.map(rowText).join("\n");
}

/** The text of a PDF in reading order, with tabs between a table's cells. Null past `maxPages`. */
export async function pdfText(bytes: Buffer, maxPages: number): Promise<string | null> {
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { isEvalSupported: false });
  if (pdf.numPages > maxPages) return null;
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const { items } = await (await pdf.getPage(number)).getTextContent();
    const pieces = items.flatMap((item): Piece[] => {
      if (!("str" in item) || !item.str.trim()) return [];
      const [x, y] = item.transform.slice(4) as [number, number];
      return [{ text: item.str, x, y, width: item.width, height: item.height }];
    });
    pages.push(pageText(pieces));
  }
  return pages.join("\n");
}
