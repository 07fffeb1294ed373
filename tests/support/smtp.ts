import { SMTPServer } from "smtp-server";
import { onTestFinished, vi } from "vitest";
import { claimMail } from "@/lib/desk/mail/claim";
import { deliver } from "@/lib/desk/mail/deliver";
import { quoteAttachments } from "@/lib/desk/quotes/delivery/mail-files";

/**
 * A mail server on loopback, whose password is "right". `refuse(recipient)` may return an SMTP code
 * to turn a message away, or a promise to keep the sender waiting.
 */
export async function startSmtp(refuse = () => undefined, options = {}) {
  const received = [];
  const signIns = [];
  const server = new SMTPServer({
    authOptional: true,
    allowInsecureAuth: true,
    disableReverseLookup: true,
    disabledCommands: ["STARTTLS"],
    closeTimeout: 100,
    ...options,
    onAuth({ username, password }, { secure }, done) {
      signIns.push(secure ? "encrypted" : "clear");
      done(password === "right" ? null : new Error("Wrong password"), { user: username });
    },
    async onRcptTo({ address }, _session, done) {
      const responseCode = await refuse(address);
      done(responseCode && Object.assign(new Error("Mailbox unavailable"), { responseCode }));
    },
    async onData(stream, session, done) {
      const raw = Buffer.concat(await stream.toArray()).toString();
      const text = raw.replaceAll("=\r\n", "").replaceAll("=3D", "=");
      received.push({ to: session.envelope.rcptTo.map(({ address }) => address), text });
      done();
    },
  });
  // A client that hangs up, as on a certificate that it does not trust.
  server.on("error", () => {});
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `${options.secure ? "smtps" : "smtp"}://127.0.0.1:${server.server.address().port}`,
    received,
    signIns,
    stop: () => new Promise((resolve) => server.close(() => resolve())),
  };
}

/** The same, named in SMTP_URL, and stopped when the test ends. */
export async function smtpForTest(...args) {
  const smtp = await startSmtp(...args);
  vi.stubEnv("SMTP_URL", smtp.url);
  onTestFinished(() => {
    vi.stubEnv("SMTP_URL", "");
    return smtp.stop();
  });
  return smtp;
}

/** What the worker would do at that instant, without waiting for it. */
export async function sendDueMail(now = new Date()) {
  for (let id; (id = await claimMail(now));)
    await deliver(id, quoteAttachments, new AbortController().signal, now);
}
