import { submitImportFile } from "@/app/(portal)/imports/actions";
import { Upload } from "@/components/imports/upload";
import { PageHeader } from "@/components/ui/page-header";
import { getAccount } from "@/lib/desk/accounts/get-account";
import { recentImports } from "@/lib/desk/imports/get-import";
import { netPriceSpec } from "@/lib/desk/catalogue/price-files/price-columns";
import { page } from "@/lib/entry/web/page";

export default page("manager", async ({ actor, t, params: { id } }) => {
  const [account, recent] = await Promise.all([
    getAccount(actor, id),
    recentImports(actor, "netPrices", id),
  ]);
  return (
    <>
      <PageHeader
        title={t("files.import.kinds.netPrices.title")}
        lead={t("files.import.lead")}
        back={{ href: `/accounts/${id}/prices`, label: account.name }}
      />
      <Upload
        kind="netPrices"
        accountId={id}
        spec={netPriceSpec}
        recent={recent}
        action={submitImportFile}
      />
    </>
  );
});
