import { burn } from "@kenjiuno/msgreader/lib/Burner.js";
import MailComposer from "nodemailer/lib/mail-composer/index.js";

/** A mail as a mail program saves it. */
export const emlOf = (message) =>
  new MailComposer({
    from: "fitter@example.com",
    to: "quotes@example.com",
    subject: "Belts",
    ...message,
  })
    .compile()
    .build();

/** An Outlook message with these text properties, by their MAPI tag ([MS-OXMSG] 2.1.3). */
export function msgOf(properties) {
  const stream = (name, bytes) => ({
    name,
    type: 2,
    length: bytes.length,
    binaryProvider: () => new Uint8Array(bytes),
  });
  const streams = [
    stream("__properties_version1.0", Buffer.alloc(32)),
    ...Object.entries(properties).map(([tag, text]) =>
      stream(`__substg1.0_${tag}001F`, Buffer.from(text, "utf16le")),
    ),
  ];
  const root = { name: "Root Entry", type: 5, length: 0, children: streams.map((_, at) => at + 1) };
  return Buffer.from(burn([root, ...streams]));
}
