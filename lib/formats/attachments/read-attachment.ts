import sharp from "sharp";
import { UserError } from "@/lib/formats/errors";
import { attachmentLimits, megabyte, otherExtensions, pictureExtensions } from "./limits";

export interface CleanFile {
  name: string;
  mimeType: string;
  bytes: Uint8Array<ArrayBuffer>;
}

type Picture = "jpeg" | "png" | "webp";

const longestName = 120;

/** The name without its folder, and without the characters that could disguise its extension. */
function splitName(name: string): { stem: string; extension: string } {
  const plain = name
    .replace(/^.*[\\/]/s, "")
    .replace(/[\p{Cc}\p{Cf}]/gu, "")
    .normalize()
    .trim();
  const dot = plain.lastIndexOf(".");
  const stem = (dot < 0 ? plain : plain.slice(0, dot)).slice(0, longestName).toWellFormed();
  return { stem: stem || "_", extension: dot < 0 ? "" : plain.slice(dot + 1, dot + 11) };
}

/** By its first bytes, so that a photo under any name loses its location. */
function pictureKind(head: string): Picture | "unsupported" | undefined {
  if (head.startsWith("\xff\xd8\xff")) return "jpeg";
  if (head.startsWith("\x89PNG")) return "png";
  if (/^RIFF.{4}WEBP/s.test(head)) return "webp";
  // HEIC, AVIF and TIFF.
  return /^(?:.{4}ftyp(?:hei|hev|mif|msf|avi)|II\*\0|MM\0\*)/s.test(head)
    ? "unsupported"
    : undefined;
}

/** Drawn again the right way up, which leaves behind all that the camera wrote in the file. */
function redrawn(bytes: Uint8Array, kind: Picture): Promise<Buffer> {
  return sharp(bytes, { limitInputPixels: attachmentLimits.megapixels * 1e6, failOn: "error" })
    .autoOrient()
    .toFormat(kind, kind === "png" ? {} : { quality: 88 })
    .toBuffer();
}

/** A file as it is kept. A refusal names the file, and stands beside the form's `files`. */
export async function readAttachment(
  sent: string,
  bytes: Uint8Array<ArrayBuffer>,
): Promise<CleanFile> {
  const { stem, extension } = splitName(sent);
  const [name, type] = [extension ? `${stem}.${extension}` : stem, extension.toLowerCase()];
  const refuse = (why: "empty" | "large" | "type" | "picture" | "pdf"): never => {
    const types = [...pictureExtensions, ...otherExtensions].join(", ");
    throw new UserError(
      `attachments.refused.${why}`,
      { name, types, ...attachmentLimits },
      "files",
    );
  };
  const checkSize = ({ length }: Uint8Array): void => {
    if (length > attachmentLimits.megabytes * megabyte) refuse("large");
  };
  if (bytes.length === 0) refuse("empty");
  checkSize(bytes);
  const head = Buffer.from(bytes.subarray(0, 1024)).toString("latin1");
  const kind = pictureKind(head);
  if (kind === "unsupported") return refuse("picture");
  if (kind) {
    const clean = new Uint8Array(await redrawn(bytes, kind).catch(() => refuse("picture")));
    checkSize(clean);
    return {
      name: `${stem}.${kind === "jpeg" ? "jpg" : kind}`,
      mimeType: `image/${kind}`,
      bytes: clean,
    };
  }
  if (pictureExtensions.includes(type)) refuse("picture");
  if (!otherExtensions.includes(type)) refuse("type");
  if (type === "pdf" && !head.includes("%PDF-")) refuse("pdf");
  return { name, mimeType: type === "pdf" ? "application/pdf" : "application/octet-stream", bytes };
}
