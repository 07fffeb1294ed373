import fs from "node:fs";
import { issueKey } from "@/lib/entry/api/keys";
import { hashPassword } from "@/lib/platform/auth/password";
import { db } from "@/lib/platform/database/client";
import { uploadEnquiry } from "@/lib/desk/enquiries/upload-enquiry";
import { formatter } from "@/lib/formats/i18n/format";
import { translator } from "@/lib/formats/i18n/translator";
import { attachFiles } from "@/lib/desk/quotes/attachments/change-files";
import { logChange } from "@/lib/desk/machines/log-change";
import { importSurvey, machinesOf } from "@/tests/support/machines";
import { createBatch } from "@/lib/desk/orders/create-batch";
import { createQuote } from "@/lib/desk/quotes/lifecycle/create-quote";
import { commentOnQuote } from "@/lib/desk/quotes/base/history";
import { reviseQuote } from "@/lib/desk/quotes/lifecycle/revise-quote";
import { sendQuote } from "@/lib/desk/quotes/lifecycle/send-quote";
import * as factory from "@/tests/support/factories";
import { tokenOf } from "@/tests/support/links";
import { preview } from "@/tests/support/imports";
import { makeOrder } from "@/tests/support/orders";
import { designSource, fanDuty } from "@/tests/support/duties";
import { file, makeDesign } from "@/tests/support/quotes";
import { listPrices } from "@/tests/support/catalogue";

export const password = "a long test password";

/** What no customer may receive. Three parts cost 61.37 and sell at 100: a margin of 115.89. */
export const staffSecrets = {
  cost: /61[.,]37\b/,
  margin: /115[.,]89\b/,
  internalNote: /Internal-note/,
  internalComment: /Internal-comment/,
  internalFile: /Internal-file/,
  draft: /Draft-title/,
};

/** What the customers of another account may not receive. */
export const accountSecrets = { account: /Owner-account/, quote: /Sent-title/ };

async function attach(sales, holder, name, shared) {
  await attachFiles(sales, holder, [file(name)], shared);
  return (await db.attachment.findFirstOrThrow({ where: { ...holder, name } })).id;
}

async function makeQuotes(sales, accountId, designId) {
  const drives = [{ designId, quantity: 1 }];
  const first = await createQuote(sales, { accountId, title: "Sent-title", drives });
  await db.quote.update({ where: { id: first }, data: { internalNote: "Internal-note" } });
  await sendQuote(sales, { id: first });
  const sent = await reviseQuote(sales, { id: first });
  const sharedFile = await attach(sales, { quoteId: sent }, "Shared-file", true);
  const internalFile = await attach(sales, { quoteId: sent }, "Internal-file", false);
  await sendQuote(sales, { id: sent });
  await commentOnQuote(sales, sent, "Internal-comment");

  // The second revision of another quote, so that it too has something to be compared with.
  const other = await createQuote(sales, { accountId, title: "Sent-title", drives });
  await sendQuote(sales, { id: other });
  const draft = await reviseQuote(sales, { id: other });
  await db.quote.update({ where: { id: draft }, data: { title: "Draft-title, confidential" } });

  // Its link must show neither what staff wrote on it nor its earlier revision.
  const earlier = await createQuote(sales, { accountId, title: "Sent-title", drives });
  await sendQuote(sales, { id: earlier });
  const linked = await reviseQuote(sales, { id: earlier });
  await db.quote.update({
    where: { id: linked },
    data: { title: "Linked-title", internalNote: "Internal-note" },
  });
  await sendQuote(sales, { id: linked });
  await commentOnQuote(sales, linked, "Internal-comment");
  await attach(sales, { quoteId: linked }, "Internal-file", false);
  await attach(sales, { designId }, "Internal-file", false);
  return {
    ...{ sent, draft, sharedFile, internalFile, link: await tokenOf(sales, linked) },
    draftFile: await attach(sales, { quoteId: draft }, "Draft-title", true),
    linkFile: await attach(sales, { quoteId: linked }, "Shared-file", true),
    designFile: await attach(sales, { designId }, "Shared-file", true),
  };
}

async function makeMachines(sales, accountId) {
  await listPrices([{ code: "SPA 2000", unitPrice: "17.77" }]);
  await importSurvey(sales, accountId);
  const [machine] = await machinesOf(accountId);
  await db.machine.updateMany({ data: { notes: "Machine-note of Owner-account" } });
  await logChange(machine, "", "2026-01-05");
  return {
    machine: machine.id,
    site: machine.siteId,
    label: machine.labelToken,
    change: (await db.machineEvent.findFirstOrThrow({ where: { kind: "changed" } })).id,
    machineFile: await attach(sales, { machineId: machine.id }, "Shared-file", true),
  };
}

/** One person for each role, and one record of each kind. */
export async function makeWorld() {
  const company = await factory.makeCompany();
  const account = await factory.makeAccount({ name: "Owner-account" });
  const accountId = account.id;
  const known = { passwordHash: await hashPassword(password) };
  const people = {
    manager: await factory.makeManager(known),
    sales: await factory.makeSales(known),
    customer: await factory.makeCustomer(accountId, known),
    otherCustomer: await factory.makeCustomer((await factory.makeAccount()).id, known),
    deactivated: await factory.makeManager(known),
  };
  const { manager, sales } = people;
  await listPrices(
    ["21 H 200 F", "60 H 200", "480 H 200"].map((code) => ({
      code,
      unitPrice: "100",
      unitCost: "61.37",
    })),
  );
  const design = await makeDesign(sales, accountId);
  const order = await makeOrder(sales, accountId);
  const words = { locale: "en", t: translator("en"), f: formatter("en", company) };
  const bytes = Buffer.from("motorKw,driverRpm,drivenRpm,machine\n4,1450,960,pump-centrifugal\n");
  const records = {
    account: accountId,
    design,
    order,
    orderLink: await tokenOf(sales, order),
    ...(await makeQuotes(sales, accountId, design)),
    ...(await makeMachines(sales, accountId)),
    user: (await factory.makeSales()).id,
    enquiry: await uploadEnquiry(sales, { accountId, fileName: "list.csv", bytes }, words),
    survey: await uploadEnquiry(
      sales,
      {
        accountId,
        fileName: "site.csv",
        bytes: fs.readFileSync("tests/fixtures/files/survey.csv"),
      },
      words,
    ),
    import: (await preview(manager, "prices", "code,price,cost\nA,1,61.37\nB,none,1\n")).id,
    batch: await createBatch(manager, { source: "waiting", grouping: "lines" }),
    source: new URLSearchParams({ ...fanDuty, drive: designSource().key }).toString(),
  };
  return {
    people,
    key: await issueKey(manager, { name: "Test", readsOrders: true }),
    fill: (text) => text.replace(/\{(\w+)\}/g, (_, name) => records[name]),
  };
}
