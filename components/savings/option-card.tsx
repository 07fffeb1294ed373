import type { ReactNode } from "react";
import { Submit } from "@/components/form/submit";
import type { ComparedOption } from "@/lib/desk/savings/comparison";
import { pageWords } from "@/lib/entry/web/words";

interface Props {
  option: ComparedOption;
  /** A customer asks for a quote. */
  asking: boolean;
}

/** Twelve rows of its parent's grid, eight of them figures, so that the options' figures line up. */
export function OptionCard({ option, asking }: Props): ReactNode {
  const { t } = pageWords();
  const { kind, title, offer, alerts, notes } = option;
  const remarks = (
    <div className="flex flex-col gap-1.5 text-xs empty:max-md:hidden">
      {alerts.map(({ text }) => (
        <p key={text} className="font-medium text-bad">
          {text}
        </p>
      ))}
      {notes.map((text) => (
        <p key={text} className="text-muted">
          {text}
        </p>
      ))}
    </div>
  );
  const verb = t(asking ? "savings.request" : "savings.quote");
  return (
    <section
      aria-label={title}
      className={`grid min-w-0 gap-3 rounded-md border border-line p-3 md:row-span-12 md:grid-rows-subgrid ${offer ? "" : "bg-canvas"}`}
    >
      <div>
        <h3 className="font-semibold">{title}</h3>
        <p className="text-xs text-muted">{offer?.detail ?? t("savings.none")}</p>
      </div>
      {offer ? (
        <>
          <ul>
            {offer.parts.map((name, index) => (
              <li key={index} className="code">
                {name}
              </li>
            ))}
          </ul>
          <dl className="grid content-start gap-1 md:row-span-8 md:grid-rows-subgrid">
            {offer.facts.map(([label, value]) => (
              <div key={label} className="flex items-baseline justify-between gap-x-2">
                <dt className="text-xs text-muted">{label}</dt>
                <dd className="text-right font-medium tabular-nums">{value}</dd>
              </div>
            ))}
          </dl>
          {remarks}
          <div className="stale:hidden">
            <Submit
              name="option"
              value={`${kind} ${offer.key}`}
              label={t("sizing.labelled", { label: verb, value: title })}
              variant="secondary"
              wide
            >
              {verb}
            </Submit>
          </div>
        </>
      ) : (
        <div className="md:row-span-11">{remarks}</div>
      )}
    </section>
  );
}
