/** What a line can be measured in, written alike in every language. With none, it counts pieces. */
export const units = ["m", "kg", "L", "h"] as const;
export type Unit = (typeof units)[number];

export function withUnit(figure: string, unit: string | undefined): string {
  return unit ? `${figure}\u00a0${unit}` : figure;
}

/** Parts `2,5 m` into its figure and its unit. */
export function splitUnit(text: string): { figure: string; unit: Unit | "" } {
  const typed = text.trim();
  const unit = units.find((one) => typed.toLowerCase().endsWith(one.toLowerCase())) ?? "";
  return { figure: typed.slice(0, typed.length - unit.length).trim(), unit };
}
