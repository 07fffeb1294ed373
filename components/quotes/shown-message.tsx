import type { ReactNode } from "react";
import type { CustomerMessage } from "@/lib/desk/quotes/requests/messages";
import type { Translate } from "@/lib/formats/i18n/translator";

type Reading = "read" | "unsettled" | "unwanted" | "history";

/** A customer's message, cut where it was read. */
export interface ShownMessage {
  id: number;
  source: string;
  notes: string[];
  pieces: { text: string; as?: Reading; lineId?: string }[];
}

export function shownMessage(
  { id, source, text, marks, notes = [] }: CustomerMessage,
  unsettled: string[],
  t: Translate,
): ShownMessage {
  const pieces: ShownMessage["pieces"] = [];
  let at = 0;
  for (const mark of marks) {
    // An answer written between quoted lines lies inside them.
    const start = Math.max(mark.start, at);
    const piece = { text: text.slice(start, mark.end) };
    pieces.push({ text: text.slice(at, start) });
    if (mark.as !== "item") pieces.push({ ...piece, as: mark.as });
    else
      pieces.push({
        ...piece,
        as: unsettled.includes(mark.lineId) ? "unsettled" : "read",
        lineId: mark.lineId,
      });
    at = Math.max(mark.end, at);
  }
  pieces.push({ text: text.slice(at) });
  return {
    id,
    source,
    notes: notes.map(({ key, values }) => t(key, values)),
    pieces: pieces.filter((piece) => piece.text),
  };
}

const looks: Record<Reading, string> = {
  read: "rounded-xs bg-accent-soft font-medium text-accent-strong",
  unsettled: "rounded-xs bg-warn-soft font-medium text-warn underline decoration-dotted",
  unwanted: "bg-transparent text-muted line-through",
  history: "text-muted",
};

export function MessageText({ message, t }: { message: ShownMessage; t: Translate }): ReactNode {
  const { source, notes, pieces } = message;
  return (
    <div className="grid min-w-0 grid-cols-1 gap-2 text-[0.8125rem]">
      {source && <p className="text-xs font-medium wrap-anywhere text-muted">{source}</p>}
      {notes.map((note) => (
        <p key={note} className="font-medium text-warn">
          {note}
        </p>
      ))}
      <p className="wrap-anywhere whitespace-pre-wrap tab-4">
        {pieces.map(({ text, as }, index) => {
          if (!as) return text;
          const Mark = as === "history" ? "span" : "mark";
          return (
            <Mark key={index} title={t(`requests.marks.${as}`)} className={looks[as]}>
              {text}
            </Mark>
          );
        })}
      </p>
    </div>
  );
}
