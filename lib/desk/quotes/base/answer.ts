import type { Choices } from "@/lib/desk/documents/choices";
import type { Counts } from "@/lib/desk/documents/order-items";
import type { CleanFile } from "@/lib/formats/attachments/read-attachment";
import type { Actor } from "@/lib/platform/auth/actor";
import type { NamedGuest } from "./guest";

export type Answerer = Actor | NamedGuest;

export interface OrderAnswer {
  reference: string;
  choices?: Choices;
  counts?: Counts;
  /** Their purchase order. */
  files?: CleanFile[];
  /** When staff record it: who ordered, and whether the quoted prices are to hold whatever is taken. */
  name?: string;
  honour?: boolean;
}

export const speaksForCustomer = (
  by: Answerer,
): by is Exclude<Answerer, { role: "sales" | "manager" }> =>
  by.role === "customer" || by.role === "guest";
