import { intlLocales, type Locale } from "./locales";

/** A decimal string, or a Decimal: formatted from its digits, never through a float. */
type Exact = string | { toFixed(): string };

export interface Formatter {
  currency: string;
  /** An amount, to the cent, with its currency. */
  money(amount: Exact): string;
  /** A unit price: two decimals, and up to four when it has them. */
  unitPrice(amount: Exact): string;
  number(value: number | Exact, maxDecimals?: number): string;
  /** Always this many decimals, for a column of figures. */
  fixed(value: number, decimals: number): string;
  /** 12.5 gives "12.5%". */
  percent(value: number | Exact, maxDecimals?: number): string;
  /** A value for a form field, written so that it reads back without ambiguity. */
  input(value: number | Exact | null | undefined): string;
  /** The date of an instant, in the company's time zone. */
  date(instant: Date): string;
  dateTime(instant: Date): string;
  /** A calendar day, given as YYYY-MM-DD. */
  day(isoDay: string): string;
  /** The short name of a month, given as YYYY-MM. */
  month(isoMonth: string): string;
}

export interface Regional {
  currency: string;
  timeZone: string;
}

function digits(value: number | Exact): `${number}` {
  return (typeof value === "object" ? value.toFixed() : String(value)) as `${number}`;
}

function create(locale: Locale, { currency, timeZone }: Regional): Formatter {
  const tag = intlLocales[locale];
  const amount = (maximumFractionDigits: number): Intl.NumberFormat =>
    new Intl.NumberFormat(tag, {
      style: "currency",
      currency,
      minimumFractionDigits: 2,
      maximumFractionDigits,
    });
  const money = amount(2);
  const unitPrice = amount(4);
  const plain: Intl.NumberFormat[] = [];
  const number: Formatter["number"] = (value, maximumFractionDigits = 2) =>
    (plain[maximumFractionDigits] ??= new Intl.NumberFormat(tag, { maximumFractionDigits })).format(
      digits(value),
    );
  const padded: Intl.NumberFormat[] = [];
  const date = new Intl.DateTimeFormat(tag, { dateStyle: "medium", timeZone });
  const dateTime = new Intl.DateTimeFormat(tag, {
    dateStyle: "medium",
    timeStyle: "short",
    timeZone,
  });
  const day = new Intl.DateTimeFormat(tag, { dateStyle: "medium", timeZone: "UTC" });
  const month = new Intl.DateTimeFormat(tag, { month: "short", timeZone: "UTC" });

  return {
    currency,
    money: (value) => money.format(digits(value)),
    unitPrice: (value) => unitPrice.format(digits(value)),
    number,
    fixed: (value, decimals) =>
      (padded[decimals] ??= new Intl.NumberFormat(tag, {
        minimumFractionDigits: decimals,
        maximumFractionDigits: decimals,
      })).format(value),
    percent: (value, maxDecimals) =>
      number(value, maxDecimals) + (locale === "fr" ? "\u00a0%" : "%"),
    input(value) {
      if (value === null || value === undefined) return "";
      // Three decimals could be a group of thousands; a fourth settles it.
      const text = digits(value).replace(/^[1-9]\d{0,2}\.\d{3}$/, "$&0");
      return locale === "fr" ? text.replace(".", ",") : text;
    },
    date: (instant) => date.format(instant),
    dateTime: (instant) => dateTime.format(instant),
    day: (isoDay) => day.format(new Date(isoDay)),
    month: (isoMonth) => month.format(new Date(isoMonth)),
  };
}

const formatters = new Map<string, Formatter>();

export function formatter(locale: Locale, regional: Regional): Formatter {
  const key = `${locale} ${regional.currency} ${regional.timeZone}`;
  const found = formatters.get(key) ?? create(locale, regional);
  formatters.set(key, found);
  return found;
}
