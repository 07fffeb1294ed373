/** The page that shows a message and the mail itself both put it together here. */
export function letterBody([before, after]: [string, string], note = ""): string {
  return [before, note.trim(), after].filter(Boolean).join("\n\n");
}
