import type { Content } from "./content";

/** The same drives and lines, for another quote. */
export function withNewIds<
  C extends { drives: { id: string }[]; lines: { id: string; driveId: string | null }[] },
>(content: C): Pick<C, "drives" | "lines"> {
  const driveIds = new Map<string | null, string>(
    content.drives.map(({ id }) => [id, crypto.randomUUID()]),
  );
  return {
    drives: content.drives.map((drive) => ({ ...drive, id: driveIds.get(drive.id)! })),
    lines: content.lines.map((line) => ({
      ...line,
      id: crypto.randomUUID(),
      driveId: driveIds.get(line.driveId) ?? null,
    })),
  };
}

/** Only what is taken, with no choice left to make. `quantities` go by the lines' positions. */
export function takenContent({ drives, lines }: Content, quantities: number[]): Content {
  const taken = lines.filter(({ position }) => quantities[position]! > 0);
  return {
    drives: drives.flatMap((drive) => {
      const first = taken.find(({ driveId }) => driveId === drive.id);
      if (!first) return [];
      const share = first.kind === "part" ? quantities[first.position]! / first.quantity : 1;
      return { ...drive, choice: "", quantity: Math.round(drive.quantity * share) };
    }),
    lines: taken.map((line) => ({ ...line, choice: "", quantity: quantities[line.position]! })),
  };
}
