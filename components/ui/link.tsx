import type { ComponentProps, ReactNode } from "react";

interface Props extends ComponentProps<"a"> {
  href: string;
  /** False leaves the window where it is. */
  scroll?: boolean;
}

/** A link to a page of the portal, which `LinkRouter` follows without a reload. */
export function Link({ scroll = true, ...props }: Props): ReactNode {
  return <a data-link={scroll ? "" : "stay"} {...props} />;
}
