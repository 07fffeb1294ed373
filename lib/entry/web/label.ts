// The wrappers of what a machine's label opens.
import type { ReactNode } from "react";
import { z } from "zod";
import type { FullMachine } from "@/lib/desk/machines/find-machine";
import { labelUses, openLabel, type Scan } from "@/lib/desk/machines/open-label";
import type { Words } from "@/lib/formats/i18n/words";
import type { FormAction, Outcome } from "@/lib/platform/forms/state";
import { answer, readPosted, runOnce } from "./action";
import { refusalOf } from "./guest";
import type { Page } from "./page";
import { clientAddress, setStatus } from "./request";
import { currentActor } from "./visit";
import { loadWords } from "./words";

const dead = "machines.label.dead";

export function labelPage(
  render: (context: Words & Scan) => Promise<ReactNode>,
  refuse: (reason: string) => ReactNode,
): Page {
  return async ({ params }) => {
    const [{ token = "" }, words, actor] = await Promise.all([params, loadWords(), currentActor()]);
    try {
      return await render({ ...words, ...(await openLabel(token, clientAddress(), actor)) });
    } catch (error) {
      const { status, refusal } = refusalOf(error, dead);
      setStatus(status);
      return refuse(words.t(refusal.key, refusal.values));
    }
  };
}

/** For whoever holds the label, signed in or not. The form posts its token as `token`. */
export function labelAction<Input>(
  schema: z.ZodType<Input>,
  handle: (context: { machine: FullMachine; input: Input }) => Promise<Outcome | void>,
): FormAction {
  return async (_previous, data) => {
    const posted = readPosted(data);
    const token = z.string().catch("").parse(posted.token);
    return answer(posted, schema, async ({ input }) => {
      const { machine } = await openLabel(token, clientAddress(), null).catch((error: unknown) => {
        throw refusalOf(error, dead).refusal;
      });
      return runOnce(machine.id, posted, async () => {
        await labelUses.enforce(machine.id);
        return handle({ machine, input });
      });
    });
  };
}
