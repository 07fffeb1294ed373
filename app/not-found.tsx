import type { ReactNode } from "react";
import { MissingPage } from "@/lib/entry/web/missing-page";

export default function NotFound(): ReactNode {
  return (
    <main>
      <MissingPage />
    </main>
  );
}
