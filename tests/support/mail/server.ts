import { SMTPServer } from "smtp-server";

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
      received.push({ to: session.envelope.rcptTo.map(({ address }) => address), text, raw });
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
