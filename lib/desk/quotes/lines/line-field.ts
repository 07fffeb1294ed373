/** The name of one of a line's fields in the editor. */
export function lineField(lineId: string, column: string): string {
  return `line.${lineId}.${column}`;
}
