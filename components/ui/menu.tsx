"use client";

import { useEffect, useRef, type ReactNode, type RefObject } from "react";

export const menuPanel =
  "absolute z-20 flex w-72 max-w-[calc(100vw-2rem)] flex-col rounded-lg border border-line bg-white p-1 text-left font-normal whitespace-normal shadow-lg";

/** A `ref` for what opens. */
export function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: "nearest" });
}

/** Calls `close` on a click or a focus outside the element, and on Escape. */
export function useDismissal(
  ref: RefObject<HTMLElement | null>,
  close: (() => void) | undefined,
): void {
  useEffect(() => {
    if (!close) return;
    const listening = new AbortController();
    const { signal } = listening;
    const leave = ({ target }: Event): void => {
      if (!ref.current?.contains(target as Node)) close();
    };
    const escape = ({ key }: KeyboardEvent): void => {
      if (key !== "Escape" || !ref.current?.contains(document.activeElement)) return;
      ref.current.querySelector<HTMLElement>("summary, button")?.focus();
      close();
    };
    document.addEventListener("pointerdown", leave, { signal });
    document.addEventListener("focusin", leave, { signal });
    document.addEventListener("keydown", escape, { signal });
    return () => listening.abort();
  }, [ref, close]);
}

const sides = {
  above: "right-0 bottom-full mb-2 max-sm:-right-24",
  below: "right-0 mt-1",
  /** For the first button of a page's header, which a phone puts on the left. */
  header: "mt-1 max-sm:left-0 sm:right-0",
};

interface Props {
  button: ReactNode;
  /** For a button that is only an icon. */
  label?: string;
  /** Where the panel stands against its button. */
  side: keyof typeof sides;
  /** To show a field of its own that was refused. */
  open?: boolean;
  children: ReactNode;
}

/** Controls that are seldom used, behind one button. It opens without JavaScript. */
export function Menu({ button, label, side, open, children }: Props): ReactNode {
  const ref = useRef<HTMLDetailsElement>(null);
  const close = (): void => void ref.current?.removeAttribute("open");
  useDismissal(ref, close);
  return (
    <details ref={ref} open={open} className="relative">
      <summary aria-label={label} className="button button-secondary before:hidden">
        {button}
      </summary>
      <div
        onClick={({ target }) => (target as Element).closest("button") && close()}
        className={`${menuPanel} ${sides[side]}`}
      >
        {children}
      </div>
    </details>
  );
}
