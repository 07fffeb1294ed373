import { Phone } from "lucide";
import type { ReactNode } from "react";
import { Icon } from "./icon";

export function PhoneLink({
  phone,
  className = "min-h-6",
}: {
  phone: string;
  className?: string;
}): ReactNode {
  return (
    <a
      href={`tel:${phone.replace(/\(0\)|[^\d+]/g, "")}`}
      className={`link flex w-fit items-center gap-1.5 tabular-nums ${className}`}
    >
      <Icon of={Phone} className="size-4 shrink-0" />
      {phone}
    </a>
  );
}
