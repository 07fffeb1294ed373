// The order of lib/, for ESLint. A layer imports only those before it, and so does each of its parts.
import fs from "node:fs";

/** @type {Record<string, string[]>} */
const layers = {
  engine: [
    "base",
    "mechanics",
    "fixed-ratio",
    "family.ts",
    "toothed",
    "v-belt",
    "families",
    "catalogue.ts",
    "schemas.ts",
    "problems.ts",
    "part-codes.ts",
    "shelf.ts",
    "naming",
    "sizing",
    "checking",
    "explain.ts",
    "index.ts",
  ],
  formats: [
    "days.ts",
    "url.ts",
    "money",
    "i18n",
    "errors.ts",
    "input",
    "designations",
    "files",
    "requests",
    "attachments",
    "drawing",
    "paper",
  ],
  platform: [
    "config.ts",
    "request.ts",
    "log.ts",
    "long-jobs.ts",
    "database",
    "auth",
    "forms",
    "import-plan.ts",
  ],
  desk: [
    "company",
    "mail",
    "users",
    "catalogue",
    "accounts",
    "imports",
    "designs",
    "sizing",
    "documents",
    "savings",
    "machine-log",
    "quotes",
    "machines",
    "orders",
    "reports",
    "enquiries",
    "sizing-to-quote",
    "home",
    "search",
  ],
  entry: ["demo", "server", "web", "api", "cli"],
};

/** The subjects that are large enough to have folders of their own. */
const subjects = {
  "lib/desk/catalogue": ["articles", "pricing", "price-files", "importing", "editing"],
  "lib/desk/quotes": [
    "base",
    "attachments",
    "lines",
    "drives",
    "editing",
    "requests",
    "delivery",
    "lifecycle",
    "answers",
    "chasing",
    "reorder",
    "queries",
    "editor",
    "guests",
    "questions",
  ],
};

/**
 * One `import/no-restricted-paths` zone for each entry of a folder, closed to the entries after it.
 * @param {string} folder
 * @param {string[]} order
 * @returns {{ target: string, from: string[], message: string }[]}
 */
function zonesOf(folder, order) {
  const stray = fs
    .readdirSync(new URL(`../${folder}`, import.meta.url))
    .find((name) => !name.startsWith(".") && !order.includes(name));
  if (stray) throw new Error(`Give ${folder}/${stray} its place in scripts/layers.js.`);
  const paths = order.map((name) => `${folder}/${name}`);
  return paths.slice(0, -1).map((target, index) => ({
    target,
    from: paths.slice(index + 1),
    message: `${target} imports only what stands before it in scripts/layers.js.`,
  }));
}

const families = "lib/engine/families";

export const layerZones = [
  ...fs.readdirSync(new URL(`../${families}`, import.meta.url)).map((name) => ({
    target: `${families}/${name}`,
    from: families,
    except: [name],
    message: "A family imports no other.",
  })),
  ...zonesOf("lib", Object.keys(layers)),
  ...Object.entries(layers).flatMap(([layer, parts]) => zonesOf(`lib/${layer}`, parts)),
  ...Object.entries(subjects).flatMap(([folder, parts]) => zonesOf(folder, parts)),
];
