import { once } from "node:events";
import type { ServerResponse } from "node:http";
import pLimit from "p-limit";

const pagesAtOnce = 4;
const longestTurnMs = 150;

/**
 * Makes a few pages at a time, in the order asked. Fifty half-made pages outlive every collection
 * of garbage, and all come later. One that waits on the database, a PDF or its reader gives way.
 */
export function takingTurns(): (response: ServerResponse, answer: () => void) => Promise<void> {
  const inTurn = pLimit(pagesAtOnce);
  return (response, answer) =>
    inTurn(async () => {
      if (response.closed) return;
      answer();
      await once(response, "close", { signal: AbortSignal.timeout(longestTurnMs) }).catch(() => {});
    });
}
