/**
 * Every stored JSON value is read through this, so that a shape from a later release is refused
 * and never misread. `versions` are those that `Shape` describes.
 */
export function readStored<Shape extends { version: number }>(
  name: string,
  json: unknown,
  versions: readonly Shape["version"][],
): Shape {
  const version = (json as Partial<Shape> | null)?.version;
  if (version === undefined || !versions.includes(version)) {
    throw new Error(`Cannot read version ${String(version)} of a stored ${name}`);
  }
  return json as Shape;
}
