import { renderToBuffer } from "@react-pdf/renderer";
import type { Paper } from "@/lib/formats/paper/paper";
import { loadFonts, printable } from "./pdf/fonts";
import { paperDocument } from "./pdf/paper-document";

let fonts: Promise<void> | undefined;

/** The PDF thread's entry point, bundled to `dist/pdf-worker.js`. */
export default async function layOut(paper: Paper): Promise<Uint8Array> {
  await (fonts ??= loadFonts());
  const text = JSON.stringify(paper, (_, value: unknown) =>
    typeof value === "string" ? printable(value) : value,
  );
  return new Uint8Array(await renderToBuffer(paperDocument(JSON.parse(text) as Paper)));
}
