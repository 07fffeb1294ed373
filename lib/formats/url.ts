export type Query = Record<string, string | undefined>;

/** A path with a query; empty values are left out. */
export function href(path: string, query: Record<string, string | number | undefined>): string {
  const search = new URLSearchParams();
  for (const [name, value] of Object.entries(query)) {
    if (value !== undefined && value !== "") search.set(name, String(value));
  }
  return search.size > 0 ? `${path}?${search}` : path;
}

/** Where to go after signing in: a path on this site, never another site. */
export function localPath(text: string | undefined): string {
  return text && /^\/(?![/\\])[\x21-\x7e]*$/.test(text) ? text : "/";
}

/** The value when it is one of the choices: an unknown filter in an address is ignored. */
export function oneOf<T extends string>(
  choices: readonly T[],
  value: string | undefined,
): T | undefined {
  return choices.find((choice) => choice === value);
}

/** The value when it can be a record's id. */
export function asId(value: string | undefined): string | undefined {
  return value && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(value) ? value : undefined;
}
