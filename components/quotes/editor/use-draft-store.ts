import { useEffect, useState, useSyncExternalStore } from "react";
import { DraftStore, type Snapshot } from "@/components/quotes/state/draft-store";
import type { EditorState } from "@/components/quotes/state/editor-state";
import type { Words } from "@/lib/formats/i18n/words";

/** Going back shows the page as it was first drawn, without the saves made since. The browser alone sets this. */
let last: { store: DraftStore; locale: string } | undefined;

function storeFor(initial: EditorState, { t, f, locale }: Words): DraftStore {
  const kept = last?.locale === locale ? last.store : undefined;
  const { draft, steps, edits } = kept?.snapshot() ?? {};
  const unsaved = Boolean(steps?.length) || Object.keys(edits ?? {}).length > 0;
  if (kept && draft?.id === initial.id && (unsaved || draft.version > initial.version)) return kept;
  return new DraftStore(initial, {
    f,
    correctFirst: t("editor.correctFirst"),
    changed: t("editor.changed"),
  });
}

/** The draft, which goes on saving after its page has been left. */
export function useDraftStore(initial: EditorState, words: Words): [DraftStore, Snapshot] {
  const [store] = useState(() => storeFor(initial, words));
  const { locale } = words;
  useEffect(() => {
    last = { store, locale };
    return () => void store.save();
  }, [store, locale]);
  return [store, useSyncExternalStore(store.subscribe, store.snapshot, store.snapshot)];
}
