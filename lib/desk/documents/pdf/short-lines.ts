const mostLines = 10;

/** For a block that is never split: so many lines that it could outgrow the page are run together. */
export function shortLines(texts: string[]): string {
  const lines = texts.flatMap((text) => text.split("\n"));
  return lines.length > mostLines
    ? lines.filter((line) => line.trim()).join(" · ")
    : lines.join("\n");
}
