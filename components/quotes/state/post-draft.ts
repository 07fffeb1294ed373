import type { ScriptAnswer } from "@/lib/entry/web/script-post";
import { renderingField } from "@/lib/platform/forms/state";
import type { EditorState } from "./editor-state";

export type Answer = ScriptAnswer<{ draft: EditorState; added?: string }>;

/** No answer came; the session has ended; or the draft no longer exists. */
export type Failure = "failed" | "signedOut" | "gone";

export type Fields = Record<string, string | File>;

const timeoutMs = 90_000;

/** Posting the same body twice does its work once, so a request that failed can be sent again. */
export function bodyOf(fields: Fields): FormData {
  const body = new FormData();
  for (const [name, value] of Object.entries(fields)) body.set(name, value);
  // `randomUUID` needs HTTPS, which an office network may lack.
  body.set(renderingField, crypto.getRandomValues(new Uint32Array(4)).join("-"));
  return body;
}

export async function postDraft(id: string, body: FormData): Promise<Answer | Failure> {
  try {
    const signal = AbortSignal.timeout(timeoutMs);
    const response = await fetch(`/quotes/${id}/draft`, {
      method: "POST",
      body,
      redirect: "manual",
      signal,
    });
    if (response.type === "opaqueredirect") return "signedOut";
    if (response.status === 404) return "gone";
    return response.ok ? ((await response.json()) as Answer) : "failed";
  } catch {
    return "failed";
  }
}
