import { randomUUID } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { config } from "@/lib/platform/config";

function contentSecurityPolicy(nonce: string): string {
  // React's development build rebuilds server stack traces with eval.
  const development = process.env.NODE_ENV === "development" ? " 'unsafe-eval'" : "";
  return [
    "default-src 'self'",
    `script-src 'self' 'nonce-${nonce}'${development}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}

/** Whatever a user's file turns out to hold, a browser runs none of it and fetches nothing for it. */
const inertPolicy = "default-src 'none'; style-src 'unsafe-inline'; sandbox";
const attachmentPath = /^\/(?:attachments\/|offer\/attachment\?)/;

/**
 * An address that holds a token goes into no referrer and no search engine. Not `no-referrer`: a
 * browser would then post forms with `Origin: null`, which actions refuse.
 */
const tokenHeaders = { "Referrer-Policy": "strict-origin", "X-Robots-Tag": "noindex, nofollow" };

function securityHeaders({ url = "" }: IncomingMessage): Record<string, string> {
  return {
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
    "Referrer-Policy": "same-origin",
    "Permissions-Policy": "camera=(), microphone=(), geolocation=()",
    ...(config().secure && { "Strict-Transport-Security": "max-age=31536000" }),
    ...(/[?&]token=|^\/m\//.test(url) && tokenHeaders),
  };
}

/** Done here and not in a Next proxy file, which would cost every request a second pass. */
export function setSecurityHeaders(request: IncomingMessage, response: ServerResponse): void {
  const policy = attachmentPath.test(request.url ?? "")
    ? inertPolicy
    : contentSecurityPolicy(btoa(randomUUID()));
  // Next reads the nonce for its scripts from the request's policy.
  request.headers["content-security-policy"] = policy;
  response.setHeader("Content-Security-Policy", policy);
  for (const [name, value] of Object.entries(securityHeaders(request)))
    response.setHeader(name, value);
}
