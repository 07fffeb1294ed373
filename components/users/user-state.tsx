import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { UserSummary } from "@/lib/desk/users/list-users";
import { pageWords } from "@/lib/entry/web/words";

const tones = { active: "good", invited: "warn", deactivated: "neutral" } as const;

export function UserState({ user }: { user: UserSummary }): ReactNode {
  const { t } = pageWords();
  return <Badge tone={tones[user.state]}>{t(`users.states.${user.state}`)}</Badge>;
}
