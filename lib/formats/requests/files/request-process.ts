// A program of its own: a mail or a PDF comes in on standard input, and its words go out as JSON.
import { buffer } from "node:stream/consumers";
import msgReader from "@kenjiuno/msgreader";
import iconv from "iconv-lite";
import PostalMime from "postal-mime";
import { htmlText } from "./html-text";
import { kindOf } from "./kind";
import { requestFileLimits } from "../limits";
import { pdfText } from "./pdf-text";

export interface Opened {
  /** Null for a PDF of too many pages. */
  text: string | null;
  sender?: string;
  subject?: string;
  /** Those that may hold a request. */
  attachments: { name: string; base64: string }[];
}

const READABLE = /\.(?:pdf|xlsx?|xlsm|ods|csv|txt|eml|msg)$/i;

/** Outlook's plain text puts each cell of a table on a line of its own, so a table is read from the HTML. */
function bodyOf(text: string | undefined, html: string | undefined): string {
  return html && (!text?.trim() || /<table/i.test(html)) ? htmlText(html) : (text ?? "");
}

async function openEml(bytes: Buffer): Promise<Opened> {
  const { from, subject, text, html, attachments } = await PostalMime.parse(bytes, {
    attachmentEncoding: "base64",
  });
  return {
    text: bodyOf(text, html),
    sender: from?.address,
    subject,
    attachments: attachments
      .map(({ filename, content }) => ({ name: filename ?? "", base64: content as string }))
      .filter(({ name }) => READABLE.test(name)),
  };
}

function openMsg(bytes: Buffer): Opened {
  // The package is CommonJS, so its default export arrives wrapped.
  const { default: Reader } = msgReader as unknown as { default: typeof msgReader };
  const reader = new Reader(new Uint8Array(bytes).buffer);
  reader.parserConfig = { ansiEncoding: "windows-1252" };
  const mail = reader.getFileData();
  if (mail.error) throw new Error(mail.error);
  const codePage = `cp${mail.internetCodepage}`;
  const html =
    mail.html &&
    iconv.decode(Buffer.from(mail.html), iconv.encodingExists(codePage) ? codePage : "utf-8");
  return {
    text: bodyOf(mail.body, mail.bodyHtml ?? html),
    sender: mail.senderSmtpAddress ?? mail.senderEmail,
    subject: mail.subject,
    attachments: (mail.attachments ?? [])
      .filter(({ fileName = "", innerMsgContent }) => innerMsgContent || READABLE.test(fileName))
      .map((one) => reader.getAttachment(one))
      .map(({ fileName: name, content }) => ({
        name,
        base64: Buffer.from(content).toString("base64"),
      })),
  };
}

async function open(bytes: Buffer): Promise<Opened> {
  const kind = kindOf(bytes);
  if (kind === "pdf")
    return { text: await pdfText(bytes, requestFileLimits.pdfPages), attachments: [] };
  return kind === "msg" ? openMsg(bytes) : openEml(bytes);
}

// The libraries' remarks must not run into the answer.
console.log = console.error;
process.stdout.write(JSON.stringify(await open(await buffer(process.stdin))));
