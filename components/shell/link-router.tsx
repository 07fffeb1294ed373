"use client";

import { useRouter } from "next/navigation";
import { useEffect } from "react";

/**
 * Follows every `Link` of the page. Next's own link is a component each, which a list of fifty
 * pays for on the server; and with every page dynamic, there is nothing for it to prefetch.
 */
export function LinkRouter(): null {
  const router = useRouter();
  useEffect(() => {
    function follow(event: MouseEvent): void {
      const link = (event.target as Element).closest<HTMLAnchorElement>("a[data-link]");
      const elsewhere = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
      if (!link || link.target || elsewhere || event.defaultPrevented) return;
      event.preventDefault();
      link.closest<HTMLElement>(":popover-open")?.hidePopover();
      router.push(link.getAttribute("href")!, { scroll: link.dataset.link !== "stay" });
    }
    document.addEventListener("click", follow);
    return () => document.removeEventListener("click", follow);
  }, [router]);
  return null;
}
