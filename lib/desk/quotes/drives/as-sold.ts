import type { Article } from "@/lib/desk/catalogue/articles/article";
import { loadPriceBook } from "@/lib/desk/catalogue/pricing/load-book";
import type { PriceBook } from "@/lib/desk/catalogue/pricing/price-book";
import { todaysPart } from "@/lib/desk/catalogue/articles/price-rules";
import { snapshotOf } from "@/lib/desk/designs/calculate";
import type { DesignSnapshot } from "@/lib/desk/designs/snapshot";
import { rateAgain, type Part, type Pulley } from "@/lib/engine";
import type { Transaction } from "@/lib/platform/database/client";
import type { Quote } from "@/lib/platform/database/generated/client";
import type { Content } from "@/lib/desk/quotes/lines/content";
import { describePart, partLines } from "./drive-parts";
import { withArticle, type Line } from "@/lib/desk/quotes/lines/lines";

/** The line of one of a drive's parts. Two parts of one code have a line each, in their order. */
export function lineOfPart(lines: Line[], parts: Part[], part: Part | undefined): Line | undefined {
  if (!part) return undefined;
  const own = lines.filter(
    (line) => line.kind === "part" && todaysPart(line.part) === todaysPart(part.code),
  );
  return own[parts.filter(({ code }) => code === part.code).indexOf(part)];
}

export function beltLine(lines: Line[], { drive: { parts } }: DesignSnapshot): Line | undefined {
  const part = parts.find(({ kind }) => kind === "belt");
  return lineOfPart(lines, parts, part) ?? lines.find(({ kind }) => kind === "spare");
}

/**
 * A drive worked out again with its pulleys' own bushes, on the ratings of its belt's brand.
 * Undefined when its articles change nothing.
 */
function asSold(
  snapshot: DesignSnapshot,
  lines: Line[],
  book: PriceBook,
): DesignSnapshot | undefined {
  const { duty, drive } = snapshot;
  const articleOf = (line: Line | undefined): Article | undefined =>
    line && book.offer(line, 1).article;
  const mounted = (role: "driver" | "driven"): Pulley => {
    const part = drive.parts.find(
      (one) => one.kind === "pulley" && [role, "both"].includes(one.role!),
    );
    const bush = articleOf(lineOfPart(lines, drive.parts, part))?.bush;
    return bush && bush !== drive[role].bush ? { ...drive[role], bush } : drive[role];
  };
  const [driver, driven] = [mounted("driver"), mounted("driven")];
  const belt = articleOf(beltLine(lines, snapshot));
  const grade = belt && (belt.brand || drive.brand) ? book.brands.grade(belt.brand) : undefined;
  const sameBushes = driver === drive.driver && driven === drive.driven;
  if (sameBushes && !grade) return undefined;
  const sold = rateAgain(duty, { ...drive, driver, driven }, grade);
  const sameRating = (["basis", "brand", "deratingPct"] as const).every(
    (name) => sold?.[name] === drive[name],
  );
  return !sold || (sameBushes && sameRating) ? undefined : snapshotOf(snapshot, sold);
}

const bushesOf = ({ drive }: DesignSnapshot): Part[] =>
  drive.parts.filter(({ kind }) => kind === "bush");

/** A pulley that takes another bush says so, and takes that bush's line with it. */
async function changeBushes(
  content: Content,
  { id, quantity }: Content["drives"][number],
  [before, after]: [DesignSnapshot, DesignSnapshot],
  { accountId, locale }: Pick<Quote, "accountId" | "locale">,
  tx: Transaction,
): Promise<void> {
  const name = ({ code, role }: Part): string => `${code} ${role}`;
  const lacking = (a: DesignSnapshot, b: DesignSnapshot): Part[] =>
    bushesOf(a).filter((part) => !bushesOf(b).some((other) => name(other) === name(part)));
  const own = content.lines.filter(({ driveId }) => driveId === id);
  for (const part of after.drive.parts.filter(({ kind }) => kind === "pulley")) {
    const line = lineOfPart(own, after.drive.parts, part);
    const was = before.drive.parts.find(
      ({ kind, role }) => kind === "pulley" && role === part.role,
    );
    if (was && line?.description === describePart(was, locale))
      line.description = describePart(part, locale);
  }
  const gone = lacking(before, after).map((part) => lineOfPart(own, before.drive.parts, part));
  const added = lacking(after, before);
  content.lines = content.lines.filter((line) => !gone.includes(line));
  if (added.length === 0) return;
  const book = await loadPriceBook(
    accountId,
    added.map(({ code }) => ({ part: code })),
    tx,
  );
  content.lines.push(...partLines(added, { driveId: id, quantity, locale }, book));
}

/**
 * Makes these drives agree with the articles on their lines: all the belts of one are one article,
 * which it is rated on, and its bushes are those that its pulleys take.
 */
export async function followArticles(
  content: Content,
  snapshots: Map<string, DesignSnapshot>,
  quote: Pick<Quote, "accountId" | "locale">,
  book: PriceBook,
  tx: Transaction,
): Promise<void> {
  for (const drive of content.drives) {
    const snapshot = snapshots.get(drive.id);
    if (!snapshot) continue;
    const lines = content.lines.filter(({ driveId }) => driveId === drive.id);
    const belt = beltLine(lines, snapshot);
    const article = belt && book.offer(belt, 1).article;
    for (const line of lines) {
      if (article && line.kind === "spare" && line.articleId !== article.id) {
        Object.assign(line, withArticle(line, book.offerArticle(article, line.quantity)));
      }
    }
    const sold = asSold(snapshot, lines, book);
    if (!sold) continue;
    drive.asSold = sold;
    await changeBushes(content, drive, [snapshot, sold], quote, tx);
  }
}
