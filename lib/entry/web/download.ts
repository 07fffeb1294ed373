import { notFound } from "next/navigation";
import type { Audience } from "@/lib/platform/auth/actor";
import type { CleanFile } from "@/lib/formats/attachments/read-attachment";
import { guarded, readQuery, whenMissing, type RouteContext } from "./guard";
import type { Query } from "@/lib/formats/url";

export interface Download {
  fileName: string;
  mimeType: string;
  body: string | Uint8Array | ReadableStream;
  /** Shown in the browser, as a PDF or an image is, in place of being saved. */
  inline?: boolean;
}

function disposition({ fileName, inline }: Download): string {
  const safe = fileName.toWellFormed().replace(/[\p{Cc}"'()*/:<>?\\|]/gu, "-");
  const ascii = safe.replace(/[^\w .-]/g, "_");
  const kind = inline ? "inline" : "attachment";
  return `${kind}; filename="${ascii}"; filename*=UTF-8''${encodeURIComponent(safe)}`;
}

/** Only a picture that we have drawn again is shown. Any other file that a user gave is saved. */
export function attachmentDownload({ name, mimeType, bytes }: CleanFile): Download {
  return { fileName: name, mimeType, body: bytes, inline: mimeType.startsWith("image/") };
}

export function respondWith(file: Download): Response {
  return new Response(file.body as BodyInit, {
    headers: {
      "Content-Type": file.mimeType,
      "Content-Disposition": disposition(file),
      "Cache-Control": "private, no-store",
    },
  });
}

/** Every GET handler behind sign-in is made by this function. */
export function download<A extends Audience>(
  audience: A,
  produce: (context: RouteContext<A>) => Promise<Download> | Download,
): (request: Request, context: { params: Promise<Query> }) => Promise<Response> {
  return async (request, context) => {
    const params = (await context.params) ?? {};
    const query = readQuery(new URL(request.url).searchParams);
    const file = await guarded(audience, { params, query }, produce).catch(whenMissing(notFound));
    return respondWith(file);
  };
}
