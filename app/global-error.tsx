"use client";

import type { ReactNode } from "react";
import { Centered } from "@/components/shell/centered";
import en from "@/lib/formats/i18n/messages/en/system/failure.json";
import fr from "@/lib/formats/i18n/messages/fr/system/failure.json";
import "./globals.css";

/** Shown when even the database, and so the user's own language, may be out of reach. */
export default function GlobalError({ error }: { error: { digest?: string } }): ReactNode {
  const locale = globalThis.navigator?.language.startsWith("fr") ? "fr" : "en";
  const words = { en, fr }[locale];
  return (
    <html lang={locale}>
      <body>
        <Centered title={words.title} lead={words.text}>
          <button className="button button-primary" onClick={() => location.reload()}>
            {words.retry}
          </button>
          {error.digest && (
            <p className="text-muted">
              {words.reference} <span className="code">{error.digest}</span>
            </p>
          )}
        </Centered>
      </body>
    </html>
  );
}
