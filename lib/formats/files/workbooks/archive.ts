import { decodeXML } from "entities/decode";
import { Parser } from "saxen";
import { fromBufferPromise, type Entry } from "yauzl";
import { UserError } from "@/lib/formats/errors";
import { MAX_UNPACKED_MB } from "../limits";

const MAX_ENTRIES = 5000;
/** An OpenDocument file is gone through for its sheets' names, then for a cover and the list. */
const MAX_PASSES = 3;
const MAX_DEPTH = 100;
/** Excel holds 32,767 characters in a cell, so this much without a tag is no spreadsheet. */
const MAX_RUN_CHARS = 1_000_000;

export type Attribute = (name: string) => string | undefined;

export interface XmlListener {
  open?(tag: string, attribute: Attribute): void;
  text?(text: string): void;
  close?(tag: string): void;
}

export interface Archive {
  has(path: string): boolean;
  /** Streams one part through `listener`, without namespace prefixes. A missing part is empty. */
  scan(path: string, listener: XmlListener): Promise<void>;
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

/** The parser's own decoder cuts a character beyond U+FFFF to 16 bits. */
const decode = (text: string): string => (text.includes("&") ? decodeXML(text) : text);

function createParser(listener: XmlListener): Parser {
  const parser = new Parser();
  let depth = 0;
  parser.on("openTag", (tag, attributes) => {
    if (++depth > MAX_DEPTH) throw new UserError("files.damaged");
    listener.open?.(localName(tag), (name) => {
      const all = attributes();
      const prefixed = name === "id" && Object.keys(all).find((key) => key.endsWith(":id"));
      const value = all[prefixed || name];
      return value === undefined ? undefined : decode(value);
    });
  });
  parser.on("text", (text) => listener.text?.(decode(text)));
  parser.on("cdata", (text) => listener.text?.(text));
  parser.on("closeTag", (tag) => {
    depth--;
    listener.close?.(localName(tag));
  });
  return parser;
}

/** Sizes are checked before anything is unpacked, and yauzl stops a part that outgrows its own. */
export async function openArchive(bytes: Buffer): Promise<Archive> {
  const tooLarge = new UserError("files.unpacksTooLarge", { max: MAX_UNPACKED_MB });
  const zip = await fromBufferPromise(bytes);
  if (zip.entryCount > MAX_ENTRIES) throw new UserError("files.damaged");
  const entries = new Map<string, Entry>();
  let declared = 0;
  for await (const entry of zip.eachEntry()) {
    entries.set(entry.fileName.toLowerCase(), entry);
    declared += entry.uncompressedSize;
  }
  if (declared > MAX_UNPACKED_MB * 1024 * 1024) throw tooLarge;
  let budget = MAX_PASSES * MAX_UNPACKED_MB * 1024 * 1024;
  return {
    has: (path) => entries.has(path.toLowerCase()),
    async scan(path, listener) {
      const entry = entries.get(path.toLowerCase());
      if (!entry) return;
      // Many sheets can name the same part.
      if ((budget -= entry.uncompressedSize) < 0) throw tooLarge;
      const parser = createParser(listener);
      const decoder = new TextDecoder();
      let pending = "";
      for await (const chunk of await zip.openReadStreamPromise(entry)) {
        pending += decoder.decode(chunk as Buffer, { stream: true });
        const cut = Math.max(0, pending.lastIndexOf("<"));
        if (pending.length - cut > MAX_RUN_CHARS) throw new UserError("files.damaged");
        parser.write(pending.slice(0, cut));
        pending = pending.slice(cut);
      }
      parser.write(pending).end();
    },
  };
}
