import {
  createTranslator,
  type AbstractIntlMessages,
  type MessageKeys,
  type NestedKeyOf,
} from "use-intl/core";
import type { Locale } from "./locales";
import { en } from "./messages/en";
import { fr } from "./messages/fr";

export type Messages = typeof en;
export type MessageKey = MessageKeys<Messages, NestedKeyOf<Messages>>;
export type MessageValues = Record<string, string | number>;

/** A text not yet put into a language: what use cases and file readers return. */
export interface Message {
  key: MessageKey;
  values?: MessageValues;
}

export type Translate = (key: MessageKey, values?: MessageValues) => string;

export const messages: Record<Locale, Messages> = { en, fr };

function create(locale: Locale): Translate {
  return createTranslator({
    locale,
    messages: messages[locale] as AbstractIntlMessages,
    onError(error) {
      throw error;
    },
  }) as Translate;
}

const translators: Record<Locale, Translate> = { en: create("en"), fr: create("fr") };

/** The same translator serves pages, mail, documents and the command line. */
export function translator(locale: Locale): Translate {
  return translators[locale];
}
