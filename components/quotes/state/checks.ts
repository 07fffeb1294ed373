// What is left to settle on a draft, in words. The editor says it here and nowhere else.
import type { DraftView } from "@/lib/desk/quotes/editor/get-draft";
import type { ApprovalReason } from "@/lib/desk/quotes/lines/approval-rule";
import { intlLocales } from "@/lib/formats/i18n/locales";
import type { Words } from "@/lib/formats/i18n/words";
import { given } from "@/lib/formats/paper/paper";
import type { Staff } from "@/lib/platform/auth/actor";

export interface Check {
  text: string;
  /** The quote cannot go out until it is put right. */
  blocks?: true;
  link?: { href: string; text: string } | undefined;
  /** Updating the prices settles it. */
  reprice?: true;
}

export interface Approval {
  /** What the actor can do about it. */
  step: "ask" | "wait" | "decide" | "mayApprove" | "approved";
  reasons: string[];
  lineIds: string[];
  /** The salesperson's request, or the manager's refusal. */
  remark: string;
}

const namedLines = 3;

const listOf = (items: string[], { locale }: Words): string =>
  new Intl.ListFormat(intlLocales[locale]).format(items);

export function checksOf(actor: Staff, draft: DraftView, words: Words): Check[] {
  const [{ account, vatDoubt, outdatedLines }, { t }] = [draft, words];
  const gaps = draft.gaps
    .filter((gap) => gap !== "paymentTerms")
    .map((gap) => t(`settings.gaps.${gap}`));
  const manager = actor.role === "manager";
  const toAccount = { href: `/accounts/${account.id}`, text: t("quotes.checks.account") };
  // An empty draft says for itself what it lacks.
  if (draft.lines.length === 0) return [];
  return given<Check>([
    ...draft.obstacles.map(({ key, values }): Check => ({
      text: t(key, values),
      blocks: true,
      link: key === "quotes.obstacle.vatNumber" ? toAccount : undefined,
    })),
    outdatedLines > 0 && {
      text: t("quotes.checks.outdated", { count: outdatedLines }),
      reprice: true,
    },
    !account.addresses.some(({ kind }) => kind === "billing") && {
      text: t("quotes.checks.noAddress"),
    },
    draft.gaps.includes("paymentTerms") && { text: t("quotes.checks.paymentTerms") },
    vatDoubt &&
      vatDoubt !== "noNumber" && { text: t(`accounts.vatDoubts.${vatDoubt}`), link: toAccount },
    gaps.length > 0 && {
      text: given([
        t("quotes.checks.company", { list: listOf(gaps, words) }),
        !manager && t("quotes.checks.askManager"),
      ]).join(" "),
      link: manager ? { href: "/settings", text: t("quotes.checks.settings") } : undefined,
    },
  ]);
}

function reasonText({ rule, pct, limitPct, lines }: ApprovalReason, words: Words): string {
  const { t, f } = words;
  const count = lines.length;
  const names =
    count > namedLines
      ? t("quotes.approval.lines", { count })
      : listOf(
          lines.map(({ name }) => name),
          words,
        );
  return t(`quotes.approval.reason.${rule}`, {
    names,
    count,
    pct: f.percent(pct),
    limit: f.percent(limitPct),
  });
}

function stepOf(actor: Staff, { status, approvedAt }: DraftView["quote"]): Approval["step"] {
  if (approvedAt) return "approved";
  const waiting = status === "awaitingApproval";
  if (actor.role === "manager") return waiting ? "decide" : "mayApprove";
  return waiting ? "wait" : "ask";
}

export function approvalOf(actor: Staff, draft: DraftView, words: Words): Approval | null {
  const { quote, approval: last, approvalReasons: reasons } = draft;
  if (reasons.length === 0 && quote.status !== "awaitingApproval") return null;
  const step = stepOf(actor, quote);
  if (step === "approved") return { step, reasons: [], lineIds: [], remark: "" };
  const said = { name: last?.name ?? "", reason: last?.detail ?? "" };
  return {
    step,
    reasons: reasons.map((reason) => reasonText(reason, words)),
    lineIds: reasons.flatMap(({ lines }) => lines.map(({ id }) => id)),
    remark: given([
      step === "decide" && words.t("quotes.approval.askedBy", said),
      step === "decide" && said.reason,
      last?.kind === "approvalRefused" && words.t("quotes.approval.refused", said),
    ]).join(" "),
  };
}
