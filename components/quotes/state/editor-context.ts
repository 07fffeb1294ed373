import { createContext, useContext } from "react";
import type { Amounts } from "@/lib/desk/quotes/lines/typed-totals";
import type { Words } from "@/lib/formats/i18n/words";
import type { DraftStore, Snapshot } from "./draft-store";

export interface Editor extends Words, Snapshot {
  store: DraftStore;
  /** With what has been typed. Null when only saving can tell. */
  amounts: Amounts | null;
  /** False in the server's HTML, and so for good without JavaScript. */
  scripted: boolean;
}

export const EditorContext = createContext<Editor | null>(null);

export function useEditor(): Editor {
  return useContext(EditorContext)!;
}

export function entryField(): HTMLInputElement | null {
  return document.querySelector("input[name=entry]");
}
