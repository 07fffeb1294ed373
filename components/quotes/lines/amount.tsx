import type { ReactNode } from "react";
import { useEditor } from "@/components/quotes/state/editor-context";
import { Badge } from "@/components/ui/badge";

/** The net of the line or drive with this id, as it is with what has been typed. */
export function Amount({ of, none }: { of: string; none: string }): ReactNode {
  const { amounts, f } = useEditor();
  if (!amounts) return "…";
  const net = amounts.nets[of];
  return net ? f.money(net) : <Badge tone="bad">{none}</Badge>;
}
