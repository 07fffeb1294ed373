import { besideBare, median, rounded, type Probe, type Verdict } from "./measure";
import { probe, type Site } from "./site";

const count = 5000;

/** Copies of the sample customer's machines, on 20 sites of one account. One in fifty is due. */
async function addMachines(site: Site): Promise<string> {
  const [{ accountId }] = await site.sql(
    `SELECT "accountId" FROM "User" WHERE email = 'customer1@example.com'`,
  );
  await site.sql(`
    INSERT INTO "Site" (id, "accountId", name, key)
      SELECT md5('site' || n)::uuid, '${accountId}', 'Works ' || n, 'works' || n FROM generate_series(1, 20) n;
    INSERT INTO "Machine" (id, "accountId", "siteId", tag, key, name, belts, "dueOn", "labelToken", "labelAt")
      SELECT md5('machine' || n)::uuid, '${accountId}', md5('site' || (1 + n % 20))::uuid, 'M-' || n, 'm' || n,
        m.name, m.belts, current_date + n % 1500, left(md5('label' || n), 22), now()
      FROM generate_series(1, ${count}) n JOIN (SELECT *, row_number() OVER () AS place FROM "Machine") m ON m.place = 1 + n % 6;
    ANALYZE "Machine", "Site"`);
  return accountId;
}

export async function measureMachines(site: Site, bare: Probe): Promise<Verdict[]> {
  const accountId = await addMachines(site);
  const [customer, sales] = [await site.signIn("customer1"), await site.signIn("sales1")];
  const pages = {
    "List, as a customer": probe(customer, "/machines", "Works 1"),
    "List, as staff": probe(sales, `/machines?account=${accountId}`, "Works 1"),
    "List, page 100": probe(customer, "/machines?page=100", "Works "),
    "List, by tag": probe(customer, "/machines?q=M-4321", "Works 2"),
    "List, by belt": probe(customer, "/machines?q=SPZ+1600", "Cooling pump"),
    "List, due soon": probe(customer, "/machines?show=due", "Due "),
    "Search, by tag": probe(customer, "/search?q=M-4321", "Works 2"),
    "Search, by belt": probe(customer, "/search?q=SPZ+1600", "Cooling pump"),
  };
  const table = {};
  const ratios = [];
  for (const [name, page] of Object.entries(pages)) {
    const { times, toBare } = await besideBare(bare, Array<Probe>(90).fill(page), 30);
    table[name] = { ms: rounded(median(times)), "× bare": rounded(toBare) };
    ratios.push(toBare);
  }
  console.table(table);
  const within = ratios.filter((ratio) => ratio <= 4).length;
  return [
    {
      target: `${count} machines are listed and searched within 4× of the bare page`,
      found: `${within} of ${ratios.length}; ${rounded(Math.min(...ratios))}× to ${rounded(Math.max(...ratios))}×`,
      met: within === ratios.length,
    },
  ];
}
