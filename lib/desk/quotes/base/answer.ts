import type { Choices } from "@/lib/desk/documents/choices";
import type { Actor } from "@/lib/platform/auth/actor";
import type { NamedGuest } from "./guest";

export type Answerer = Actor | NamedGuest;

export interface Answer {
  status: "accepted" | "declined";
  /** The order reference, or the reason. */
  detail: string;
  choices?: Choices;
  /** Who accepted at the customer's, when staff record it. */
  name?: string;
}
