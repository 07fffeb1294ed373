import type { ReactNode } from "react";
import { Link } from "./link";

export type Variant = "primary" | "secondary" | "quiet" | "danger" | "menu";

export function buttonClass(variant: Variant): string {
  return `button button-${variant}`;
}

interface Props {
  href: string;
  variant?: Variant;
  /** For a download or a PDF, which the router cannot show. */
  file?: boolean;
  children: ReactNode;
}

export function ButtonLink({ href, variant = "secondary", file, children }: Props): ReactNode {
  const Anchor = file ? "a" : Link;
  return (
    <Anchor href={href} className={buttonClass(variant)}>
      {children}
    </Anchor>
  );
}
