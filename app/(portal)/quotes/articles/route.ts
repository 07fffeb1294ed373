import { suggestArticles } from "@/lib/desk/quotes/editing/articles";
import { download } from "@/lib/entry/web/download";

export const GET = download("staff", async ({ actor, query, ...words }) => ({
  fileName: "articles.json",
  mimeType: "application/json",
  body: JSON.stringify(await suggestArticles(actor, query.q, words)),
  inline: true,
}));
