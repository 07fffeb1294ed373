import type { ReactNode } from "react";
import { Row } from "@/components/ui/rows";
import type { MachineBrief } from "@/lib/desk/machines/list-machines";
import { given } from "@/lib/formats/paper/paper";
import { DueMark } from "./due-mark";

interface Props {
  machine: MachineBrief;
  today: string;
  staff: boolean;
  /** A button. */
  children?: ReactNode;
}

/** A machine in a short list. */
export function MachineRow({ machine, today, staff, children }: Props): ReactNode {
  const { id, tag, name, belts, siteName, accountName } = machine;
  return (
    <Row
      href={`/machines/${id}`}
      title={given([tag, name !== tag && name]).join(" · ")}
      detail={given([staff && accountName, siteName, belts.join(", ")]).join(" · ")}
      aside={
        <>
          <DueMark {...machine} today={today} />
          {children && <div className="relative -mr-2">{children}</div>}
        </>
      }
    />
  );
}
