import { ApiError, errorStatuses, refusal } from "./api-error";
import { findActiveKey } from "./keys";
import { apiLimits } from "./limits";
import { rateLimit } from "@/lib/platform/auth/rate-limit";
import { problemText } from "@/lib/formats/files/problem-text";
import { acceptedLocale } from "@/lib/formats/i18n/locales";
import { translator, type Translate } from "@/lib/formats/i18n/translator";
import { logUnexpected } from "@/lib/platform/log";

/** Any key may size and check; only some read orders. */
type Access = "anyone" | "key" | "ordersKey";

export interface ApiCall {
  request: Request;
  /** Counts further uses against the key's limit, for a request that does the work of several. */
  charge(uses: number): Promise<void>;
}

const keyLimit = rateLimit("api", apiLimits.usesPerMinute, 60);

async function admit(access: Access, request: Request): Promise<ApiCall> {
  if (access === "anyone") return { request, charge: async () => {} };
  const token = /^Bearer +(\S+)$/i.exec(request.headers.get("authorization") ?? "")?.[1];
  const key = token && (await findActiveKey(token));
  if (!key) {
    throw refusal("unauthorized", { key: "api.error.key" }, { "WWW-Authenticate": "Bearer" });
  }
  const charge: ApiCall["charge"] = async (uses) => {
    const seconds = await keyLimit.count(key.id, uses);
    if (seconds === 0) return;
    const values = { max: apiLimits.usesPerMinute, seconds };
    throw refusal(
      "rate-limited",
      { key: "api.error.rate", values },
      { "Retry-After": `${seconds}` },
    );
  };
  await charge(1);
  if (access === "ordersKey" && !key.readsOrders) {
    throw refusal("forbidden", { key: "api.error.orders" });
  }
  return { request, charge };
}

function unexpected(err: unknown): ApiError {
  const errorId = logUnexpected(err, "API request failed");
  return refusal("unexpected", { key: "api.error.unexpected", values: { errorId } });
}

function json(body: unknown, status = 200, headers = {}): Response {
  return Response.json(body, { status, headers: { ...headers, "Cache-Control": "no-store" } });
}

function refused({ code, problems, headers }: ApiError, t: Translate): Response {
  const all = problems.map((one) => ({
    field: one.field || undefined,
    message: problemText(t, one),
  }));
  return json({ error: { code, ...all[0], problems: all } }, errorStatuses[code], headers);
}

/** Every API handler is made by this function. It reads no cookie: only a key opens the API. */
export function api(
  access: Access,
  handle: (call: ApiCall) => unknown,
): (request: Request) => Promise<Response> {
  return async (request) => {
    try {
      return json(await handle(await admit(access, request)));
    } catch (error) {
      const t = translator(acceptedLocale(request.headers.get("accept-language")));
      return refused(error instanceof ApiError ? error : unexpected(error), t);
    }
  };
}
