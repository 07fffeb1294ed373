// Moving about the lines, and moving the lines, by keyboard and by dragging.
import type { ComponentProps, DragEvent, KeyboardEvent } from "react";
import type { DraftStore } from "@/components/quotes/state/draft-store";
import { entryField } from "@/components/quotes/state/editor-context";
import { draggedRow } from "./grip";

const rowAt = (target: EventTarget): HTMLElement | null =>
  (target as Element).closest("[data-block]");

/** The same figure on the row above or below. Below the last row is the entry field. */
function focusNeighbour(input: HTMLInputElement, step: number): void {
  const column = /\.(?:quantity|unitPrice|discountPct)$/.exec(input.name)?.[0];
  if (!column) return;
  const cells = [
    ...input.form!.querySelectorAll<HTMLInputElement>(`[data-block] input[name$="${column}"]`),
  ];
  const next = cells[cells.indexOf(input) + step] ?? (step > 0 ? entryField() : input);
  next?.focus();
  next?.select();
}

function markDropRow(list: Element, row: HTMLElement | null): void {
  list.querySelector("[data-drop]")?.removeAttribute("data-drop");
  row?.setAttribute("data-drop", "");
}

export function listHandlers(store: DraftStore): ComponentProps<"div"> {
  return {
    onKeyDown(event: KeyboardEvent) {
      const way = { ArrowUp: "up", ArrowDown: "down" }[event.key];
      const target = rowAt(event.target)?.dataset.block;
      if (!way || !target) return;
      const isFigure = event.target instanceof HTMLInputElement && !event.target.list;
      if (event.altKey) store.press({ intent: "move", target, detail: way });
      else if (isFigure) focusNeighbour(event.target as HTMLInputElement, way === "up" ? -1 : 1);
      if (event.altKey || isFigure) event.preventDefault();
    },
    onDragOver(event: DragEvent) {
      if (!event.dataTransfer.types.includes(draggedRow)) return;
      event.preventDefault();
      markDropRow(event.currentTarget, rowAt(event.target));
    },
    onDragEnd: ({ currentTarget }) => markDropRow(currentTarget, null),
    onDrop(event: DragEvent) {
      const [target, detail] = [
        event.dataTransfer.getData(draggedRow),
        rowAt(event.target)?.dataset.block,
      ];
      if (!target) return;
      event.preventDefault();
      if (detail && detail !== target) store.press({ intent: "move", target, detail });
    },
  };
}
