import { useSyncExternalStore } from "react";

const never = (): (() => void) => () => {};

/** False in the server's HTML, and so for good without JavaScript. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}
