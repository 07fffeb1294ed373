/** The id of the form that the drives' checkboxes belong to. */
export const compareForm = "compare";

/** Shows that drive on the sizing page whose `address` holds a duty and no drive. */
export function driveHref(address: string, key: string): string {
  return `${address}&drive=${encodeURIComponent(key)}#answer`;
}
