// Workers leave imports and PDFs to the first process. There they hold up no page, PDFs have one
// queue, and an import finds its preview's plan.

export type JobName = "runImport" | "renderPdf" | "renderQuotePdf";
export type HandOver = (name: JobName, input: unknown) => Promise<unknown>;

// The server's bundle and each of Next's hold a copy of this module.
const shared = globalThis as { entraxeHandOver?: HandOver };

export function handJobsOver(handOver: HandOver): void {
  shared.entraxeHandOver = handOver;
}

/** Its input, output and error are copied as by `structuredClone`. */
export function longJob<Input, Output>(
  name: JobName,
  run: (input: Input) => Promise<Output>,
): (input: Input) => Promise<Output> {
  return (input) => (shared.entraxeHandOver?.(name, input) as Promise<Output>) ?? run(input);
}
