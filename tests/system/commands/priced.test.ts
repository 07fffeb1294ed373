import fs from "node:fs";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { runEntraxe, temporaryFolder } from "@/tests/support/processes";

const list = "tests/fixtures/files/supplier-list.csv";
const folder = temporaryFolder();
afterAll(() => fs.rmSync(folder, { recursive: true }));

async function json(command, input, ...flags) {
  const file = path.join(folder, `${crypto.randomUUID()}.json`);
  fs.writeFileSync(file, JSON.stringify(input));
  return JSON.parse((await runEntraxe([command, file, "--json", ...flags])).stdout);
}

test("a preview keeps the file's codes, and gives each one's part", async () => {
  const { rows } = JSON.parse((await runEntraxe(["prices", "preview", list, "--json"])).stdout);
  expect(rows.find(({ code }) => code === "SIT100294")).toMatchObject({
    ...{ price: "35.25", brand: "Sit", family: "PO1" },
    part: {
      kind: "pulley",
      code: "125 SPZ 3",
      profile: "SPZ",
      diameterMm: 125,
      grooves: 3,
      bush: "2012",
    },
  });
});

test("size and check work from a list's articles", async () => {
  const fan = {
    motorKw: 15,
    driverRpm: 1470,
    machine: "fan-centrifugal",
    driverShaftMm: 42,
    drivenShaftMm: 50,
  };
  const sizes = {
    profile: "SPA",
    driverPulley: 180,
    drivenPulley: 250,
    beltLengthMm: 2800,
    belts: 4,
  };
  const [sized, [checked, onVeco]] = await Promise.all([
    json(
      "size",
      { ...fan, drivenRpm: 980, centreMm: 800, family: "wedge", limit: 500 },
      "--prices",
      list,
    ),
    json(
      "check",
      [
        { ...fan, ...sizes },
        { ...fan, ...sizes, basis: "veco" },
      ],
      "--prices",
      list,
    ),
  ]);
  expect(checked.drive.parts).toContainEqual(
    expect.objectContaining({
      code: "SPA 2800",
      article: { code: "OPT101092", brand: "Optibelt", unitPrice: "25.20" },
    }),
  );
  expect(checked.drive.capacityKw).toBeLessThan(onVeco.drive.capacityKw);
  const cents = ({ parts }) =>
    parts.reduce(
      (sum, { quantity, article }) => sum + quantity * Math.round(100 * article.unitPrice),
      0,
    );
  const whole = sized.drives.filter(({ parts }) => parts.every(({ article }) => article));
  expect(whole.length).toBeGreaterThan(0);
  expect(sized.drives.filter(({ price }) => price)).toEqual(whole);
  for (const drive of whole) expect(drive.price).toBe((cents(drive) / 100).toFixed(2));
});

test("a price list that cannot be read is named", async () => {
  const { code, stderr } = await runEntraxe([
    "size",
    "tests/fixtures/files/enquiry.csv",
    "--prices",
    "package.json",
  ]);
  expect([code, stderr]).toEqual([2, expect.stringContaining("--prices: ")]);
});
