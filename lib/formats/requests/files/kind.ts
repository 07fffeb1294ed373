export type FileKind = "eml" | "msg" | "pdf" | "other";

const MAIL_HEADER = /^(?:received|mime-version|message-id|return-path|content-type|x-[\w-]+):/im;
/** Every property of an Outlook message is a stream whose name starts so. */
const MSG_STREAM = Buffer.from("__substg1.0_", "utf16le");

/** From the content, never from the file's name. */
export function kindOf(bytes: Buffer): FileKind {
  if (bytes.toString("hex", 0, 4) === "d0cf11e0")
    return bytes.includes(MSG_STREAM) ? "msg" : "other";
  const start = bytes.toString("latin1", 0, 64 * 1024);
  if (start.slice(0, 1024).includes("%PDF-")) return "pdf";
  const [headers = ""] = start.split(/\r?\n\r?\n/, 1);
  return /^(?:\xef\xbb\xbf)?from:/im.test(headers) && MAIL_HEADER.test(headers) ? "eml" : "other";
}
