import { Upload } from "@/components/imports/upload";
import { PageHeader } from "@/components/ui/page-header";
import { accountListSpec } from "@/lib/desk/accounts/import-columns";
import { recentImports } from "@/lib/desk/imports/get-import";
import { page } from "@/lib/entry/web/page";
import { submitImportFile } from "../../imports/actions";

export default page("manager", async ({ actor, t }) => (
  <>
    <PageHeader
      title={t("files.import.kinds.accounts.title")}
      lead={t("files.import.lead")}
      back={{ href: "/accounts", label: t("common.nav.accounts") }}
    />
    <Upload
      kind="accounts"
      spec={accountListSpec}
      recent={await recentImports(actor, "accounts", null)}
      action={submitImportFile}
    />
  </>
));
