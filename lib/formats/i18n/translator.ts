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
  const translate = createTranslator({
    locale,
    messages: messages[locale] as AbstractIntlMessages,
    onError(error) {
      throw error;
    },
  }) as Translate;
  // A page asks for hundreds of texts, most of them with no values.
  const plain = new Map<MessageKey, string>();
  return (key, values) => {
    if (values) return translate(key, values);
    if (!plain.has(key)) plain.set(key, translate(key));
    return plain.get(key)!;
  };
}

const translators: Record<Locale, Translate> = { en: create("en"), fr: create("fr") };

/** The same translator serves pages, mail, documents and the command line. */
export function translator(locale: Locale): Translate {
  return translators[locale];
}
