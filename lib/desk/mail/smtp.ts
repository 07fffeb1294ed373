import { connect } from "node:net";
import { createTransport, type SendMailOptions } from "nodemailer";
import { parseConnectionUrl } from "nodemailer/lib/shared/index.js";
import type SMTPTransport from "nodemailer/lib/smtp-transport/index.js";

type Sent = SMTPTransport.SentMessageInfo & { rejectedErrors?: { response?: string }[] };

/** A server may take a while to scan a mail before it answers. */
const silenceMs = 120_000;

/**
 * One conversation, on a socket of its own so that `signal` can cut it at any point. Returns what
 * the server said of each address that it refused while taking the others.
 */
export async function sendBySmtp(
  url: string,
  mail: SendMailOptions,
  signal: AbortSignal,
): Promise<string[]> {
  const address = parseConnectionUrl(url) as SMTPTransport.Options;
  const options: SMTPTransport.Options = {
    // No password in clear, unless the address says `?requireTLS=false` or `?ignoreTLS=true`.
    requireTLS: Boolean(address.auth) && !address.ignoreTLS,
    socketTimeout: silenceMs,
    getSocket: ({ host, port, secure }, done) => {
      const connection = connect({ host, port: port ?? (secure ? 465 : 587), signal });
      // The conversation reports the failure; without a listener it would also end the process.
      done(null, { connection: connection.on("error", () => {}) });
    },
    ...address,
  };
  const { rejected, rejectedErrors = [] }: Sent = await createTransport(options).sendMail(mail);
  return rejected.map(
    (address, index) => `${String(address)}: ${rejectedErrors[index]?.response ?? ""}`,
  );
}

/**
 * True when the server has refused this very mail for good. A wrong password, a refused sender or
 * a missing STARTTLS is a fault of the set-up: the mail waits for it to be mended.
 */
export function isRefusal(error: unknown): boolean {
  const { command, responseCode = 0 } = error as { command?: string; responseCode?: number };
  const signInFirst = 530;
  return (
    (command === "RCPT TO" || command === "DATA") &&
    responseCode >= 500 &&
    responseCode !== signInFirst
  );
}
