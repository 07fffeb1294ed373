import { GripVertical } from "lucide";
import type { DragEvent, ReactNode } from "react";
import { useEditor } from "@/components/quotes/state/editor-context";
import { Icon } from "@/components/ui/icon";

/** The kind of data that a dragged row carries: its id. */
export const draggedRow = "application/x-entraxe-row";

/** What a row is dragged by. The row's menu and Alt with an arrow do the same without a mouse. */
export function Grip({ id }: { id: string }): ReactNode {
  const { t, scripted } = useEditor();
  function start({ dataTransfer, currentTarget }: DragEvent<HTMLElement>): void {
    dataTransfer.setData(draggedRow, id);
    dataTransfer.effectAllowed = "move";
    dataTransfer.setDragImage(currentTarget.parentElement!, 16, 16);
  }
  return (
    scripted && (
      <span
        draggable
        onDragStart={start}
        title={t("editor.line.drag")}
        className="absolute inset-y-0 left-0 hidden w-6 cursor-grab justify-center pt-3 text-edge/60 hover:text-ink @2xl:flex"
      >
        <Icon of={GripVertical} className="size-4" />
      </span>
    )
  );
}
