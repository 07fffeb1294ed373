/** Long lists are read and written this many rows at a time, and other requests are served in between. */
export const BATCH = 50;

export function inBatches<T>(items: T[], size = BATCH): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}
