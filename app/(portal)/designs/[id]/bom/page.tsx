import { PrintPage } from "@/components/documents/print-page";
import { designBom } from "@/lib/desk/documents/bom-paper";
import { getDesignDocument } from "@/lib/desk/documents/get-design-document";
import { page } from "@/lib/entry/web/page";
import { href } from "@/lib/formats/url";

export default page("signedIn", async ({ actor, params: { id }, query: { revision }, t }) => (
  <PrintPage
    title={t("documents.bom.title")}
    paper={designBom(await getDesignDocument(actor, id, revision))}
    back={{ href: href(`/designs/${id}`, { revision }), label: t("documents.toolbar.toDesign") }}
    pdfHref={href(`/designs/${id}/bom/pdf`, { revision })}
  />
));
