import { refusal } from "./api-error";
import { apiLimits } from "./limits";

/** Stops reading at the limit, whatever length the request declares. */
export async function readJsonBody(request: Request): Promise<unknown> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of (request.body ?? []) as unknown as AsyncIterable<Uint8Array>) {
    bytes += chunk.length;
    if (bytes > apiLimits.bodyBytes) {
      const max = apiLimits.bodyBytes / 1024;
      throw refusal("too-large", { key: "api.error.bodySize", values: { max } });
    }
    chunks.push(chunk);
  }
  try {
    // TextDecoder drops the byte-order mark that some Windows tools send.
    return JSON.parse(new TextDecoder().decode(Buffer.concat(chunks)));
  } catch (error) {
    const detail = (error as Error).message;
    throw refusal("invalid-input", { key: "api.error.notJson", values: { detail } });
  }
}
