import { suggestAccounts } from "@/lib/desk/accounts/choose-account";
import { download } from "@/lib/entry/web/download";

export const GET = download("staff", async ({ actor, query }) => ({
  fileName: "accounts.json",
  mimeType: "application/json",
  body: JSON.stringify(await suggestAccounts(actor, query.q)),
  inline: true,
}));
