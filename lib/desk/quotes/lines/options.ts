import { alternatives, leftOut, pickNet } from "@/lib/desk/documents/choices";
import { isWording, type Choosable } from "@/lib/desk/documents/quote-document";
import { Decimal } from "@/lib/formats/money/totals";
import type { Content } from "./content";
import { netOf, netTotalOf, type Line } from "./lines";

/** The `choice` of a drive or line that is optional. An alternative has its choice's number. */
export const option = "option";

/** Which of these a line can be. A part follows its drive, and a rebate holds for any order. */
export function choicesFor({ kind }: Pick<Line, "kind">, choices: string[]): string[] {
  if (kind === "spare") return choices.filter((one) => one === "" || one === option);
  return ["article", "free", "carriage", "fee"].includes(kind) ? choices : [];
}

const nameLength = 120;

/** Enough of a quote to say what counts, which the editor's page also holds. */
interface Offered<L = Pick<Line, "kind" | "driveId" | "choice"> & Partial<Line>> {
  drives: { id: string; choice: string; name?: string }[];
  lines: L[];
}

function pickName({ code, description = "" }: Partial<Line>): string {
  const words = [...description.split("\n")[0]!];
  const short = words.slice(0, nameLength).join("") + (words.length > nameLength ? "…" : "");
  return code && !short.includes(code) ? `${short} (${code})` : short;
}

/** The alternatives and options of a quote, in the order of its lines. */
export function picksOf({ drives, lines }: Offered): Choosable[] {
  const byId = new Map(drives.map((drive) => [drive.id as string | null, drive]));
  const ofDrive = new Map<string | null, number>();
  const picks: Choosable[] = [];
  const add = (choice: string, name: string, needs?: number): number =>
    picks.push({ choice: choice === option ? null : Number(choice), name, lines: [], needs }) - 1;
  for (const [index, line] of lines.entries()) {
    const drive = byId.get(line.driveId);
    if (drive?.choice && !ofDrive.has(drive.id)) {
      ofDrive.set(drive.id, add(drive.choice, drive.name ?? ""));
    }
    const whole = ofDrive.get(line.driveId);
    const pick = line.choice ? add(line.choice, pickName(line), whole) : whole;
    if (pick !== undefined) picks[pick]!.lines.push(index);
  }
  return picks;
}

/** The lines, each marked with whether it counts until the customer has chosen. */
export function withCounted<L extends Offered["lines"][number]>(content: Offered<L>): L[] {
  const dropped = leftOut(picksOf(content), []);
  return content.lines.map((line, index) => ({
    ...line,
    counted: !dropped.has(index) && !isWording(line),
  }));
}

export function countedTotal(lines: Line[]): string {
  return netTotalOf(lines.filter(({ counted }) => counted));
}

export interface Rebate {
  /** Of all the rebate lines, as a positive amount. */
  amount: string;
  /** The least that the customer can order, before the rebate and without fees. */
  least: string;
  /** The same when the order holds a line that could be left out, by that line's id. */
  leastWith: Map<string, string>;
}

/** A rebate weighs most on the smallest order, which is what approval and the total's floor go by. */
export function rebateOf(content: Content): Rebate | undefined {
  const { lines } = content;
  const rebates = lines.filter(({ kind }) => kind === "rebate");
  if (rebates.length === 0) return undefined;
  const picks = picksOf(content);
  const amounts = lines.map((line) => ({ net: line.kind === "fee" ? null : netOf(line) }));
  const nets = picks.map((pick) => pickNet(pick, amounts));
  const cheapest = new Map(
    [...alternatives(picks)].map(([choice, group]) => [
      choice as number | null,
      Decimal.min(...group.map((index) => nets[index]!)),
    ]),
  );
  const chosen = new Set(picks.flatMap((pick) => pick.lines));
  const included = lines.filter(
    ({ kind }, index) => kind !== "rebate" && kind !== "fee" && !chosen.has(index),
  );
  const least = Decimal.sum(netTotalOf(included), ...cheapest.values());
  const extra = (index: number | undefined): InstanceType<typeof Decimal> =>
    index === undefined
      ? new Decimal(0)
      : extra(picks[index]!.needs)
          .plus(nets[index]!)
          .minus(cheapest.get(picks[index]!.choice) ?? 0);
  return {
    amount: new Decimal(netTotalOf(rebates)).abs().toFixed(2),
    least: least.toFixed(2),
    leastWith: new Map(
      picks.flatMap((pick, index) =>
        pick.lines.map((at) => [lines[at]!.id, least.plus(extra(index)).toFixed(2)]),
      ),
    ),
  };
}
