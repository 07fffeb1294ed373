import { suggest } from "@/lib/desk/quotes/editor/suggestions";
import { download } from "@/lib/entry/web/download";

export const GET = download("staff", async ({ actor, params, query }) => ({
  fileName: "suggestions.json",
  mimeType: "application/json",
  body: JSON.stringify(await suggest(actor, params.id, query.q)),
  inline: true,
}));
