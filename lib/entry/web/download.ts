import { UserError } from "@/lib/formats/errors";
import { loadWords } from "./words";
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

/** A download that passes a limit says so in words. */
async function refuse(error: unknown): Promise<Response> {
  if (!(error instanceof UserError)) throw error;
  return textAnswer((await loadWords()).t(error.key, error.values), 400);
}

export function textAnswer(text: string, status: number): Response {
  const headers = { "Cache-Control": "no-store", "Content-Type": "text/plain; charset=utf-8" };
  return new Response(text, { status, headers });
}

/** Every GET handler behind sign-in is made by this function. */
export function download<A extends Audience>(
  audience: A,
  produce: (context: RouteContext<A>) => Promise<Download> | Download,
): (request: Request, context: { params: Promise<Query> }) => Promise<Response> {
  return async (request, context) => {
    const params = (await context.params) ?? {};
    const query = readQuery(new URL(request.url).searchParams);
    return guarded(audience, { params, query }, produce)
      .catch(whenMissing(notFound))
      .then(respondWith, refuse);
  };
}
