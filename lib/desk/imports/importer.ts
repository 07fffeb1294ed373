// The server's bundle and each of Next's hold a copy of this module; they share one object.
const shared = globalThis as { entraxeImporter?: { elsewhere?: (id: string) => Promise<void> } };

/** `elsewhere` is set in a process that leaves `runImport` to another. */
export const importer = (shared.entraxeImporter ??= {});
