import { editorState } from "@/components/quotes/state/editor-state";
import { draftFormSchema } from "@/lib/desk/quotes/editor/draft-form";
import { getDraft } from "@/lib/desk/quotes/editor/get-draft";
import { submitDraft } from "@/lib/desk/quotes/editor/submit-draft";
import { scriptPost } from "@/lib/entry/web/script-post";

export const POST = scriptPost(
  "staff",
  draftFormSchema,
  ({ actor, input, ...words }) => submitDraft(actor, input, words),
  async ({ actor, params, ...words }, { place }) => ({
    draft: editorState(actor, await getDraft(actor, params.id, place), words),
    added: place.added,
  }),
);
