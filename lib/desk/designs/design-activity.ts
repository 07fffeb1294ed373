import { accountScope, type Actor } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import type { QuoteStatus } from "@/lib/platform/database/generated/enums";
import { found } from "@/lib/formats/errors";

interface Authored {
  createdAt: Date;
  author: { name: string; role: Actor["role"] };
}

export interface DesignQuote {
  id: string;
  number: string | null;
  revision: number;
  title: string;
  status: QuoteStatus;
  validUntil: Date | null;
}

export interface DesignActivity {
  /** Newest first. */
  revisions: (Authored & { number: number })[];
  /** Oldest first, as a conversation reads. */
  comments: (Authored & { id: string; text: string })[];
  openRequest: (Authored & { id: string; quantity: number; message: string }) | undefined;
  quotes: DesignQuote[];
}

const shown = { revisions: 50, comments: 200, quotes: 20 };
const authored = { createdAt: true, author: { select: { name: true, role: true } } };

/** What has happened to a design: the latest of each kind. */
export async function getDesignActivity(actor: Actor, id: string): Promise<DesignActivity> {
  const [design, quotes] = await Promise.all([
    db.design.findUnique({
      where: { id, ...accountScope(actor) },
      select: {
        revisions: {
          select: { number: true, ...authored },
          orderBy: { number: "desc" },
          take: shown.revisions,
        },
        comments: {
          select: { id: true, text: true, ...authored },
          orderBy: { createdAt: "desc" },
          take: shown.comments,
        },
        quoteRequests: {
          where: { closedAt: null },
          select: { id: true, quantity: true, message: true, ...authored },
        },
      },
    }),
    db.quote.findMany({
      where: {
        drives: { some: { designRevision: { designId: id } } },
        ...accountScope(actor),
        ...(actor.role === "customer" && { sentAt: { not: null } }),
      },
      select: {
        id: true,
        number: true,
        revision: true,
        title: true,
        status: true,
        validUntil: true,
      },
      orderBy: { createdAt: "desc" },
      take: shown.quotes,
    }),
  ]);
  const { revisions, comments, quoteRequests } = found(design);
  return { revisions, comments: comments.toReversed(), openRequest: quoteRequests[0], quotes };
}
