import type { Formatter } from "./format";
import type { Locale } from "./locales";
import type { Translate } from "./translator";

/** What it takes to write in one language: the reader's on a page, the customer's on a paper. */
export interface Words {
  locale: Locale;
  t: Translate;
  f: Formatter;
}
