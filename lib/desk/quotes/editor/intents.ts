/** What the menu beside the entry field adds. */
export const addedKinds = ["free", "heading", "text", "carriage", "fee", "rebate"] as const;

/** These change the lines, and need nothing from the form's other fields. */
export const lineIntents = [
  ...([
    "add",
    "paste",
    "remove",
    "move",
    "offer",
    "toggleFee",
    "swap",
    "spare",
    "updateDrive",
  ] as const),
  ...(["keepFree", "keepText", "reprice", "undo", "menu"] as const),
  ...addedKinds,
] as const;

/** These act on the draft as its sender saw it, and so are refused if it has changed since. */
export const closingIntents = ["ask", "approve", "refuse", "send", "delete"] as const;

/** The editor's buttons. One that is about a line, a drive, a page or a paper posts `intent:target:detail`. */
export const intents = [
  ...(["save", "overwrite", "match", "page", "open", "copy"] as const),
  ...lineIntents,
  ...closingIntents,
] as const;

export type Intent = (typeof intents)[number];
