// A shape written by a later release is refused, never read as if it were today's.
import { beforeAll, expect, test } from "vitest";
import { getDesign } from "@/lib/desk/designs/get-design";
import { getEnquiry } from "@/lib/desk/enquiries/get-enquiry";
import { getImport } from "@/lib/desk/imports/get-import";
import { getBatch } from "@/lib/desk/orders/batches";
import { getQuoteDocument } from "@/lib/desk/quotes/queries/get-document";
import { addList } from "@/lib/desk/quotes/reorder/basket";
import { getMachine } from "@/lib/desk/machines/get-machine";
import { importSurvey, machinesOf } from "@/tests/support/machines";
import { orderFeed } from "@/lib/entry/api/order-feed";
import { once } from "@/lib/platform/forms/once";
import { getDraft } from "@/lib/desk/quotes/editor/get-draft";
import { press } from "@/tests/support/editor";
import { query } from "@/tests/support/databases";
import { recorded, restoreReleased } from "@/tests/support/released";

const url = process.env.DATABASE_URL!;
const submit = () => once("form", async () => ({ redirect: "/" }));
const draftId = recorded.drafts.find(({ lines }) => lines.length > 1).id;
const undo = () => press(manager, draftId, "undo");
let manager, customer, machineId;

const readers = [
  ["DesignRevision", "snapshot", () => getDesign(manager, recorded.designs[0].id)],
  ["Enquiry", "notes", () => getEnquiry(manager, recorded.enquiry.id)],
  ["EnquiryRow", "content", () => getEnquiry(manager, recorded.enquiry.id)],
  ["ExportBatch", "request", () => getBatch(manager, recorded.batches[0].id)],
  ["FrozenQuote", "document", () => getQuoteDocument(manager, recorded.sent[0].id)],
  ["FrozenQuote", "document", () => orderFeed(new URLSearchParams())],
  ["Import", "choices", () => getImport(manager, recorded.imports[1].id)],
  ["Import", "report", () => getImport(manager, recorded.imports[1].id)],
  ["CustomerMessage", "marks", () => getDraft(manager, draftId)],
  ["UndoStep", "content", undo],
  ["Basket", "content", () => addList(customer, "1 x SPB 2500")],
  ["FittedDrive", "calculation", () => getMachine(manager, machineId)],
  ["Submission", "outcome", submit],
];

beforeAll(async () => {
  ({ manager, customer } = await restoreReleased());
  await addList(customer, "2 x SPB 2500");
  await importSurvey(manager, customer.accountId);
  machineId = (await machinesOf(customer.accountId))[0].id;
  await press(manager, draftId, "paste", { paste: "2 x SPB 2500\n3 x SPA 1250" });
  for (const intent of ["remove:0", "remove:0"]) await press(manager, draftId, intent);
});

test.each(readers)("%s.%s", async (table, column, read) => {
  const shift = (by) =>
    query(
      url,
      `SET session_replication_role = replica; UPDATE "${table}" SET "${column}" =
         jsonb_set("${column}", '{version}', to_jsonb(("${column}" -> 'version')::int + ${by}))`,
    );
  await read();
  await shift(900);
  await expect(read()).rejects.toThrow(/^Cannot read version 90\d/);
  await shift(-900);
});
