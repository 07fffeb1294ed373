import { renderToBuffer } from "@react-pdf/renderer";
import type { Paper } from "@/lib/formats/paper/paper";
import { loadFonts, printable } from "./pdf/fonts";
import { labelDocument } from "./pdf/label-document";
import type { Labels } from "@/lib/formats/paper/labels";
import { paperDocument } from "./pdf/paper-document";

let fonts: Promise<void> | undefined;

/** The PDF thread's entry point, bundled to `dist/pdf-worker.js`. */
export default async function layOut(paper: Paper | Labels): Promise<Uint8Array> {
  await (fonts ??= loadFonts());
  const text = JSON.stringify(paper, (_, value: unknown) =>
    typeof value === "string" ? printable(value) : value,
  );
  const printed = JSON.parse(text) as Paper | Labels;
  return new Uint8Array(
    await renderToBuffer("labels" in printed ? labelDocument(printed) : paperDocument(printed)),
  );
}
