// A calendar day is YYYY-MM-DD; Prisma reads and writes a date column as midnight UTC.

export function isoDay(date: Date): string {
  return date.toISOString().slice(0, 10);
}

/** By time zone. Making a format takes far longer than using one. */
const dayFormats = new Map<string, Intl.DateTimeFormat>();

/** The day that it is in a time zone at an instant. */
export function dayIn(timeZone: string, instant: Date): string {
  const format =
    dayFormats.get(timeZone) ??
    new Intl.DateTimeFormat("en", { timeZone, year: "numeric", month: "2-digit", day: "2-digit" });
  dayFormats.set(timeZone, format);
  const parts = format.formatToParts(instant);
  const part = (type: string): string | undefined => parts.find((one) => one.type === type)?.value;
  return `${part("year")}-${part("month")}-${part("day")}`;
}

export function addDays(day: string, days: number): string {
  return isoDay(new Date(Date.parse(day) + days * 86_400_000));
}

export function daysBetween(from: string, to: string): number {
  return (Date.parse(to) - Date.parse(from)) / 86_400_000;
}
