import { blockOf, type Line } from "./lines";

type Placed = Pick<Line, "id" | "driveId" | "kind" | "choice">;

/** What moves as one: a drive with its parts then its spares, or a line of no drive. */
export function blocksOf<L extends Placed>(lines: L[]): L[][] {
  const blocks = new Map<string, L[]>();
  for (const line of lines) {
    const key = blockOf(line);
    blocks.set(key, [...(blocks.get(key) ?? []), line]);
  }
  const rank = ({ kind, choice }: L): number => Number(kind === "spare") + Number(choice !== "");
  return [...blocks.values()].map((block) => block.toSorted((a, b) => rank(a) - rank(b)));
}

/** Where new lines go: last, but above the carriage, fees and rebate that close a quote. */
export function endOfGoods(lines: Pick<Line, "kind">[]): number {
  return lines.findLastIndex(({ kind }) => !["carriage", "fee", "rebate"].includes(kind)) + 1;
}

export function append(content: { lines: Line[] }, lines: Line[]): void {
  content.lines = content.lines.toSpliced(endOfGoods(content.lines), 0, ...lines);
}

/** The lines with one block a step up or down, or in the place of the block that `to` names. */
export function moved<L extends Placed>(lines: L[], id: string, to: string): L[] {
  const blocks = blocksOf(lines);
  const indexOf = (key: string): number => blocks.findIndex(([line]) => blockOf(line!) === key);
  const from = indexOf(id);
  const place = { up: from - 1, down: from + 1 }[to] ?? indexOf(to);
  if (from < 0 || !blocks[place]) return lines;
  return blocks.toSpliced(from, 1).toSpliced(place, 0, blocks[from]!).flat();
}
