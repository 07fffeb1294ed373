import NextAuth, { type NextAuthConfig } from "next-auth";
import { decode } from "next-auth/jwt";
import Credentials from "next-auth/providers/credentials";
import { cookies } from "next/headers";
import {
  closeSession,
  openSession,
  sessionActor,
  sessionSeconds,
} from "@/lib/platform/auth/sessions";
import { config } from "@/lib/platform/config";

function cookieName(): string {
  return `${config().secure ? "__Host-" : ""}entraxe.session`;
}

// next-auth's HTTP routes are not mounted. Its token holds the id of a Session row and no more.
function authConfig(): NextAuthConfig {
  return {
    secret: config().authSecret,
    trustHost: true,
    useSecureCookies: config().secure,
    cookies: { sessionToken: { name: cookieName() } },
    session: { strategy: "jwt", maxAge: sessionSeconds },
    providers: [
      Credentials({
        credentials: { sessionId: {} },
        async authorize({ sessionId }) {
          const id = String(sessionId);
          return (await sessionActor(id)) && { id };
        },
      }),
    ],
    callbacks: { jwt: ({ token, user }) => (user ? { sessionId: user.id } : token) },
  };
}

const nextAuth = NextAuth(authConfig);

/** Session ids by token, to decrypt each only once. The row, read every time, says if it is valid. */
const decrypted = new Map<string, string>();
const maxDecrypted = 2000;

export async function currentSessionId(): Promise<string | null> {
  const salt = cookieName();
  const token = (await cookies()).get(salt)?.value;
  if (!token) return null;
  const known = decrypted.get(token);
  if (known) return known;
  const claims = await decode({ token, salt, secret: config().authSecret }).catch(() => null);
  if (typeof claims?.sessionId !== "string") return null;
  if (decrypted.size >= maxDecrypted) decrypted.clear();
  decrypted.set(token, claims.sessionId);
  return claims.sessionId;
}

/** For a user who has just proved who they are. */
export async function signIn(userId: string): Promise<void> {
  const sessionId = await openSession(userId);
  await nextAuth.signIn("credentials", { sessionId, redirect: false, redirectTo: "/" });
}

export async function signOut(): Promise<void> {
  const sessionId = await currentSessionId();
  if (sessionId) await closeSession(sessionId);
  await nextAuth.signOut({ redirect: false, redirectTo: "/" });
}
