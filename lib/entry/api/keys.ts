import type { Manager } from "@/lib/platform/auth/actor";
import { newToken, sha256 } from "@/lib/platform/auth/tokens";
import { db } from "@/lib/platform/database/client";
import type { ApiKey } from "@/lib/platform/database/generated/client";

interface KeySummary extends Omit<ApiKey, "tokenHash"> {
  issuerName: string;
  /** Suspended while its issuer, who has seen it, is not an active manager. */
  state: "active" | "suspended" | "revoked";
}

const marker = "etx_";
const shownCharacters = marker.length + 6;
const lastUseMs = 60_000;
const listed = 200;

/** Returns the key itself, which is not kept. */
export async function issueKey(
  actor: Manager,
  key: Pick<ApiKey, "name" | "readsOrders">,
): Promise<string> {
  const token = marker + newToken();
  const kept = { prefix: token.slice(0, shownCharacters), tokenHash: sha256(token) };
  await db.apiKey.create({ data: { ...key, ...kept, createdById: actor.id } });
  return token;
}

export async function revokeKey(_actor: Manager, id: string): Promise<void> {
  await db.apiKey.updateMany({ where: { id, revokedAt: null }, data: { revokedAt: new Date() } });
}

export async function listKeys(_actor: Manager): Promise<KeySummary[]> {
  const keys = await db.apiKey.findMany({
    omit: { tokenHash: true },
    include: { createdBy: { select: { name: true, role: true, active: true } } },
    orderBy: [{ revokedAt: { sort: "desc", nulls: "first" } }, { createdAt: "desc" }],
    take: listed,
  });
  return keys.map(({ createdBy: { name, role, active }, ...key }) => ({
    ...key,
    issuerName: name,
    state: key.revokedAt ? "revoked" : active && role === "manager" ? "active" : "suspended",
  }));
}

/** Read on every request, so that revoking takes effect at once. */
export async function findActiveKey(token: string): Promise<ApiKey | null> {
  const key = await db.apiKey.findFirst({
    where: {
      tokenHash: sha256(token),
      revokedAt: null,
      createdBy: { role: "manager", active: true },
    },
  });
  if (key && Date.now() - (key.lastUsedAt?.getTime() ?? 0) > lastUseMs) {
    await db.apiKey.update({ where: { id: key.id }, data: { lastUsedAt: new Date() } });
  }
  return key;
}
