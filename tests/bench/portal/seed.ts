// Fills the empty database in DATABASE_URL: the sample data, then copies of a few real records.
// A process of its own, because the use cases know one database. Arguments: quotes, password.
import { hashPassword } from "@/lib/platform/auth/password";
import { pool } from "@/lib/platform/database/client";
import { loadSampleData } from "@/lib/entry/demo/load";
import { makeLongDraft, makeTemplates } from "./templates";

const quotes = Number(process.argv[2]);
const accounts = quotes / 20;
const designs = quotes / 2;

await loadSampleData();
const templates = await makeTemplates();
await makeLongDraft();
const client = await pool.connect();

/** Inserts the rows `t` of `from` into `table`, every column as it is but for those `changed`. */
async function copy(table: string, from: string, changed: Record<string, string>) {
  const { fields } = await client.query(`SELECT * FROM "${table}" LIMIT 0`);
  const values = fields.map(({ name }) => changed[name] ?? `t."${name}"`);
  await client.query(`INSERT INTO "${table}" SELECT ${values.join()} FROM ${from}`);
}

const id = (kind: string, n: string) => `md5('${kind}' || (${n}))::uuid`;
const hash = (salt: string) => `abs(hashtext('${salt}' || n)::bigint)`;
const word = (list: string) =>
  `(string_to_array('${list}', ','))[1 + ${hash(list)} % ${list.split(",").length}]`;
const series = (count: number) => `generate_series(1, ${count}) n`;
/** Three years, whatever the count. */
const instant = (count: number) => `now() - (1 - n::float / ${count}) * interval '1095 days'`;
const accountOf = id("account", `1 + ${hash("account")} % ${accounts}`);
const sellerOf = id("sales", `1 + ${hash("seller")} % 20`);
const title = `${word("Pump,Fan,Conveyor,Crusher,Mixer,Saw,Compressor,Broyeur")} || ' ' ||
  ${word("drive,refit,spares,overhaul,upgrade,révision")} || ', line ' || n % 40`;

const user = (role: string) => `(SELECT * FROM "User" WHERE email = '${role}@example.com') t`;
const person = (role: string) => ({
  id: id(role, "n"),
  name: `'Sample ${role} ' || n`,
  email: `'${role}' || n || '@example.com'`,
});
await copy("User", `${user("sales")}, ${series(20)}`, person("sales"));

const firstAccount = `(SELECT "accountId" FROM ${user("customer")})`;
await copy("Account", `"Account" t, ${series(accounts)} WHERE t.id = ${firstAccount}`, {
  id: id("account", "n"),
  name: `${word("Ateliers,Minoterie,Scierie,Carrières,Papeterie,Fonderie,Laiterie")} || ' ' ||
    initcap(translate(left(md5('name' || n), 8), '0123456789', 'oirumlnstv'))`,
  reference: `'K' || (100000 + n)`,
  salespersonId: sellerOf,
});
for (const table of ["Address", "Contact"]) {
  await copy(table, `"${table}" t, ${series(accounts)} WHERE t."accountId" = ${firstAccount}`, {
    id: "gen_random_uuid()",
    accountId: id("account", "n"),
  });
}
await copy("User", `${user("customer")}, ${series(accounts)}`, {
  ...person("customer"),
  accountId: id("account", "n"),
});
await client.query(`UPDATE "User" SET "passwordHash" = $1`, [await hashPassword(process.argv[3]!)]);
await client.query("ANALYZE");

for (const [table, count] of Object.entries({ Design: designs, Quote: quotes })) {
  await client.query(
    `CREATE TEMP TABLE "new${table}" AS
     SELECT n, ${id(table, "n")} AS id, ${instant(count)} AS at,
       ${accountOf} AS account, ${sellerOf} AS seller, ${title} AS title,
       ($1::uuid[])[1 + n % ${templates.length}] AS template
     FROM ${series(count)}`,
    [templates],
  );
}
// A rare word, on the three oldest quotes: the last that a search by date would come to.
await client.query(
  `UPDATE "newQuote" SET title = 'Zeppelin winch' WHERE n <= 3; ANALYZE "newQuote", "newDesign"`,
);

const ofDesign = `"newDesign" c JOIN "QuoteDrive" d ON d."quoteId" = c.template`;
await copy(
  "Design",
  `${ofDesign} JOIN "DesignRevision" r ON r.id = d."designRevisionId"
   JOIN "Design" t ON t.id = r."designId" ORDER BY n`,
  { id: "c.id", accountId: "c.account", name: "c.title", updatedAt: "c.at" },
);
await copy("Quote", `"newQuote" c JOIN "Quote" t ON t.id = c.template ORDER BY n`, {
  id: "c.id",
  threadId: "c.id",
  accountId: "c.account",
  ownerId: "c.seller",
  title: "c.title",
  number: `CASE WHEN t.number IS NOT NULL THEN 'OLD-' || to_char(c.at, 'YYYY-') || lpad(n::text, 6, '0') END`,
  orderReference: `CASE WHEN t.status = 'accepted' THEN 'PO-' || ${hash("order")} % 900000 ELSE '' END`,
  contactId: "NULL",
  deliveryAddressId: "NULL",
  validUntil: `t."validUntil" - (current_date - c.at::date)`,
  createdAt: "c.at",
  updatedAt: "c.at",
  sentAt: `CASE WHEN t."sentAt" IS NOT NULL THEN c.at END`,
  decidedAt: `CASE WHEN t."decidedAt" IS NOT NULL
    THEN least(now(), c.at + (1 + ${hash("answer")} % 240) * interval '1 hour') END`,
  lostReason: `CASE WHEN t.status = 'declined'
    THEN (${word("price,leadTime,competitor,technical,dropped,other")})::"LostReason" END`,
});

// The tables below have no trigger of their own, and checking their keys would double the wait.
await client.query("SET session_replication_role = replica");
await copy("DesignRevision", `${ofDesign} JOIN "DesignRevision" t ON t.id = d."designRevisionId"`, {
  id: id("revision", "n"),
  designId: "c.id",
  createdAt: "c.at",
});
const child = (table: string, changed: Record<string, string>) =>
  copy(
    table,
    `"newQuote" c, LATERAL (SELECT * FROM "${table}" WHERE "quoteId" = c.template OFFSET 0) t`,
    {
      quoteId: "c.id",
      createdAt: "c.at",
      ...changed,
    },
  );
await child("QuoteDrive", { id: id("drive", "n") });
await child("QuoteLine", {
  id: "gen_random_uuid()",
  driveId: `CASE WHEN t."driveId" IS NOT NULL THEN ${id("drive", "n")} END`,
});
await child("QuoteEvent", { id: `nextval('"QuoteEvent_id_seq"')`, userId: "c.seller" });
await child("QuoteShare", {});
// No page reads a stored PDF, and copies of them would take gigabytes.
await child("FrozenQuote", { pdf: "''" });
await client.query(`
  INSERT INTO "Comment" (id, "designId", "authorId", text, "createdAt")
    SELECT gen_random_uuid(), c.id, u.id, 'Would a narrower belt do?', at
    FROM "newDesign" c JOIN "User" u ON u."accountId" = c.account WHERE n % 5 = 0;
  INSERT INTO "QuoteRequest" (id, "designId", "authorId", quantity, message, "createdAt", "closedAt")
    SELECT gen_random_uuid(), c.id, u.id, 2, 'For next month.', at,
      CASE WHEN at < now() - interval '30 days' THEN at END
    FROM "newDesign" c JOIN "User" u ON u."accountId" = c.account WHERE n % 10 = 1;
  UPDATE "Order" SET "batchId" = b.id, "totalId" = b.id FROM "ExportBatch" b
    WHERE b.number = 1 AND "batchId" IS NULL AND "acceptedAt" < now() - interval '30 days'`);
client.release();
await pool.end();
// The PDF thread would keep the process alive.
process.exit();
