import { CircleAlert, CircleCheck, Info, TriangleAlert } from "lucide";
import type { ReactNode } from "react";
import { Icon } from "./icon";
import { tones, type Tone } from "./tone";

const icons = {
  neutral: Info,
  accent: Info,
  good: CircleCheck,
  warn: TriangleAlert,
  bad: CircleAlert,
};

interface Props {
  tone?: Tone;
  role?: "alert" | "status";
  children: ReactNode;
}

export function Notice({ tone = "accent", role, children }: Props): ReactNode {
  return (
    <div role={role} className={`flex gap-2 rounded-md px-3 py-2 text-left ${tones[tone]}`}>
      <Icon of={icons[tone]} className="mt-0.5 size-4 shrink-0" />
      <div className="min-w-0 flex-1">{children}</div>
    </div>
  );
}
