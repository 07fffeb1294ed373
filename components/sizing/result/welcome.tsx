import type { ReactNode } from "react";
import { pageWords } from "@/lib/entry/web/words";
import { WaysOn, type Way } from "./ways-on";

/** Stands where the answer will be. */
export function Welcome(props: { title: string; text: string; examples: Way[] }): ReactNode {
  const { t } = pageWords();
  return (
    <section className="grid justify-items-center rounded-lg border border-dashed border-edge/50 px-4 py-10">
      <div className="grid w-full max-w-lg gap-6">
        <svg aria-hidden viewBox="0 0 200 84" fill="none" className="mx-auto w-56 stroke-edge">
          <path
            d="M37.03 20.2 153.14 4.35a38 38 0 1 1 0 75.3L37.03 63.8a22 22 0 0 1 0-43.6Z"
            strokeWidth="2"
            className="stroke-accent"
          />
          <circle cx="40" cy="42" r="19" className="fill-white" />
          <circle cx="158.3" cy="42" r="35" className="fill-white" />
          <circle cx="40" cy="42" r="5" />
          <circle cx="158.3" cy="42" r="7" />
          <path d="M8 42h190" strokeWidth="0.5" strokeDasharray="8 2 1 2" />
        </svg>
        <div className="grid gap-1 text-center">
          <h2 className="text-base font-semibold">{props.title}</h2>
          <p className="text-muted">{props.text}</p>
        </div>
        <WaysOn title={t("sizing.welcome.examples")} ways={props.examples} />
      </div>
    </section>
  );
}
