import { beforeAll, beforeEach, describe, expect, it } from "vitest";
import { matchFormSchema } from "@/lib/desk/catalogue/editing/match-form";
import { countedLists, removeList, renameList } from "@/lib/desk/catalogue/articles/lists";
import { openCatalogue } from "@/lib/desk/catalogue/pricing/open-catalogue";
import { settleMatches } from "@/lib/desk/catalogue/editing/settle-matches";
import { getImport } from "@/lib/desk/imports/get-import";
import { runImport } from "@/lib/desk/imports/run-import";
import { chooseImportList } from "@/lib/desk/imports/steps";
import { db } from "@/lib/platform/database/client";
import { makeCompany, makeManager } from "@/tests/support/factories";
import { apply, preview } from "@/tests/support/imports";

let manager;

beforeAll(async () => {
  await makeCompany();
  manager = await makeManager();
});
beforeEach(() => db.priceList.deleteMany());

async function load(rows, { list, head = "code;marque;désignation;prix", ...options } = {}) {
  let job = await preview(manager, "prices", [head, ...rows].join("\n"));
  if (list) {
    await chooseImportList(manager, job.id, job.step, list);
    await runImport(job.id);
    job = await getImport(manager, job.id);
  }
  return (await apply(manager, job, options)).report.effect;
}

const articles = () =>
  db.article.findMany({ include: { list: true, prices: true }, orderBy: { id: "asc" } });
const stored = async () =>
  (await articles()).map(
    ({ list, code, brand, prices }) =>
      `${list.name}|${code}|${brand}|${prices.map((p) => p.unitPrice)}`,
  );
const sold = async (part) =>
  (await openCatalogue(null)).book.offerPart({ code: part }, 1).article?.code;

describe("lists", () => {
  it("live side by side, and a new edition replaces its own only", async () => {
    await load(["A1;Alpha;SPA 1250;10", "A2;Alpha;SPA 1400;11"]);
    expect((await load(["B1;Beta;SPA 1250;9"])).catalogue).toMatchObject({
      list: "list (2)",
      listsUpdated: 0,
    });
    expect(await sold("SPA 1250")).toBe("B1");
    const { counts, catalogue } = await load(["a1;Alpha;SPA 1250;8"], { removeAbsent: true });
    expect([counts.changed, counts.absent, catalogue.list]).toEqual([1, 1, "list"]);
    expect(await stored()).toEqual(["list|A1|Alpha|8", "list (2)|B1|Beta|9"]);
    expect([await sold("SPA 1250"), await sold("SPA 1400")]).toEqual(["A1", undefined]);
  });

  it("hold one code in two brands, and one code twice when told to", async () => {
    await load(["SPA 1250;Alpha;;10", "SPA1250;Beta;;12"], { list: "North" });
    await load(["SPA 1250;Alpha;;7"], { list: "South" });
    await load(["SPA 1250;Gamma;;6"], { list: "north" });
    expect(await stored()).toEqual([
      "North|SPA 1250|Alpha|10",
      "North|SPA1250|Beta|12",
      "South|SPA 1250|Alpha|7",
      "North|SPA 1250|Gamma|6",
    ]);
    const { problems } = await load(["SPA 1250;5"], {
      head: "code;prix",
      list: "North",
      skipFaulty: true,
    });
    expect(problems).toMatchObject([{ row: 2, problem: { key: "prices.row.severalBrands" } }]);
  });

  it("are updated together by a file that draws on several, which replaces none", async () => {
    await load(["A1;;;1", "A2;;;2"]);
    await load(["B1;;;3", "B2;;;4"]);
    const { counts } = await load(["A1;;;5", "B1;;;6"], { removeAbsent: true });
    expect(counts).toMatchObject({ created: 0, changed: 2, absent: 0 });
    expect(await db.article.count()).toBe(4);
  });

  it("keep an article priced on request, and a brand named on the first break only", async () => {
    await load(["A1;Alpha;1;10", "A1;;10;9", "A2;Alpha;1;sur demande"], {
      head: "code;marque;qté mini;prix",
    });
    expect(await stored()).toEqual(["list|A1|Alpha|10,9", "list|A2|Alpha|"]);
  });

  it("are counted, renamed and removed", async () => {
    await load(["A1;;SPA 1250;1", "A2;;Graisse;2"], { list: "North" });
    await load(["B1;;;3"], { list: "South" });
    const [north] = await countedLists(manager);
    expect(north).toMatchObject({ name: "North", articles: 2, parts: 1 });
    await expect(renameList(manager, north.id, "South")).rejects.toMatchObject({ field: "name" });
    await removeList(manager, north.id);
    expect([await stored(), await sold("SPA 1250")]).toEqual([["South|B1||3"], undefined]);
  });

  it("that never speak of flanges price a flanged pulley; one that does must say so", async () => {
    await load(["P1;;Poulie HTD 32-8M-30;20"]);
    expect(await sold("32 8M 30 F")).toBe("P1");
    await load(["P1;;Poulie HTD 32-8M-30;20", "28 8M 30 F;;;19"]);
    expect(await sold("32 8M 30 F")).toBeUndefined();
  });
});

describe("links", () => {
  const rows = [
    "A1;;Courroie 13 x 1525;1",
    "A2;;Courroie SPA 1250;2",
    "A3;;Courroie spéciale;3",
    "B100;;BOMBE DEGRIPPANT 100 ML;4",
  ];
  const links = async () => (await articles()).map(({ link, part }) => `${link} ${part}`);
  const settle = (posted) => settleMatches(manager, matchFormSchema.parse(posted));

  it("are counted, and a doubtful article prices nothing", async () => {
    const { catalogue } = await load(rows);
    expect(catalogue.counts).toMatchObject({ belt: 1, pulley: 0, bush: 0 });
    expect(catalogue.doubted[0]).toMatchObject({ row: 2, code: "A1", guess: "A 60" });
    expect([await sold("A 60"), await sold("B 100")]).toEqual([undefined, undefined]);
  });

  it("are confirmed, corrected and cleared, and outlast the next import", async () => {
    await load(rows);
    const [a1, a2, a3, spray] = (await articles()).map(({ id }) => id);
    expect(
      await settle({ verdict: "confirm", [`pick.${a1}`]: "on", [`pick.${spray}`]: "on" }),
    ).toEqual({ settled: 1, left: 1 });
    await settle({ verdict: "clear", all: "on", q: "spa 1250" });
    await settle({
      [`part.${a3}`]: "spb2500",
      [`was.${a3}`]: "",
      [`part.${spray}`]: "",
      [`was.${spray}`]: "",
    });
    const settled = ["confirmed A 60", "cleared null", "confirmed SPB 2500", "other null"];
    expect(await links()).toEqual(settled);
    await load(rows.map((row) => row.replace("Courroie", "COURROIE TRAP")));
    expect(await links()).toEqual(settled);
    expect([await sold("A 60"), await sold("SPA 1250")]).toEqual(["A1", undefined]);
    await settle({ verdict: "reset", [`pick.${a2}`]: "on" });
    expect(await sold("SPA 1250")).toBe("A2");
  });

  it("refuse what is no part, beside its field, and a verdict on nothing", () => {
    const path = (posted) => matchFormSchema.safeParse(posted).error.issues[0].path.join(".");
    expect(path({ "part.7": "3-SPZ 1250", "was.7": "" })).toBe("part.7");
    expect(path({ verdict: "clear" })).toBe("all");
  });
});
