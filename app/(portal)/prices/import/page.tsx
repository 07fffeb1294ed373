import { Upload } from "@/components/imports/upload";
import { PageHeader } from "@/components/ui/page-header";
import { recentImports } from "@/lib/desk/imports/get-import";
import { priceListSpec } from "@/lib/desk/catalogue/price-files/price-columns";
import { page } from "@/lib/entry/web/page";
import { submitImportFile } from "../../imports/actions";

export default page("manager", async ({ actor, t }) => (
  <>
    <PageHeader
      title={t("files.import.kinds.prices.title")}
      lead={t("files.import.lead")}
      back={{ href: "/prices", label: t("common.nav.prices") }}
    />
    <Upload
      kind="prices"
      spec={priceListSpec}
      recent={await recentImports(actor, "prices", null)}
      action={submitImportFile}
    />
  </>
));
