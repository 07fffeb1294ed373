import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from "node:crypto";
import { config } from "@/lib/platform/config";

function key(): Buffer {
  return Buffer.from(hkdfSync("sha256", config().authSecret, "", "entraxe mail body", 32));
}

/** A waiting mail can hold a one-time link, which must not be readable from a backup. */
export function seal(text: string): string {
  const iv = randomBytes(12);
  const cipher = createCipheriv("aes-256-gcm", key(), iv);
  const data = Buffer.concat([cipher.update(text), cipher.final()]);
  return ["1", ...[iv, cipher.getAuthTag(), data].map((part) => part.toString("base64"))].join(".");
}

/** Undefined for a body sealed under another secret, or in a later format. */
export function unseal(sealed: string): string | undefined {
  const [version, iv = "", tag = "", data = ""] = sealed.split(".");
  if (version !== "1") return undefined;
  const decipher = createDecipheriv("aes-256-gcm", key(), Buffer.from(iv, "base64"));
  decipher.setAuthTag(Buffer.from(tag, "base64"));
  try {
    return Buffer.concat([decipher.update(data, "base64"), decipher.final()]).toString();
  } catch {
    return undefined;
  }
}
