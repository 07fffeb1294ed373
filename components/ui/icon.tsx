import type { IconNode } from "lucide";
import type { ReactNode } from "react";

const markups = new WeakMap<IconNode, { __html: string }>();

function markup(shapes: IconNode): string {
  const tags = shapes.map(([tag, attributes]) => {
    const written = Object.entries(attributes).map(([name, value]) => ` ${name}="${value}"`);
    return `<${tag}${written.join("")}/>`;
  });
  return tags.join("");
}

/** One of Lucide's icons, as a single element: a page has dozens, and each element has its cost. */
export function Icon({ of, className }: { of: IconNode; className?: string }): ReactNode {
  if (!markups.has(of)) markups.set(of, { __html: markup(of) });
  return (
    <svg
      aria-hidden
      viewBox="0 0 24 24"
      className={className ? `icon ${className}` : "icon"}
      dangerouslySetInnerHTML={markups.get(of)}
    />
  );
}
