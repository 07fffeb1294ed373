import fs from "node:fs";
import { encodeReply } from "next/dist/compiled/react-server-dom-webpack/client.edge";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { db, pool } from "@/lib/platform/database/client";
import { allRows, newDatabase } from "@/tests/support/databases";
import { startPortal } from "@/tests/support/processes";
import { routePatterns } from "@/tests/support/routes";
import { signIn } from "../support/installation";
import {
  actions,
  everyone,
  keyRoutes,
  labelActions,
  labelRoute,
  linkActions,
  linkRoutes,
  routes,
  scriptRoutes,
} from "./table";
import { accountSecrets, makeWorld, password, staffSecrets } from "./world";

const built = Object.entries(
  JSON.parse(fs.readFileSync(".next/server/server-reference-manifest.json", "utf8")).node,
);
const cookies = { anonymous: "" };
let portal, world;

beforeAll(async () => {
  process.env.DATABASE_URL = await newDatabase("migrated");
  world = await makeWorld();
  portal = await startPortal(["start"], { env: { DATABASE_URL: process.env.DATABASE_URL } });
  for (const [who, { email }] of Object.entries(world.people)) {
    const visitor = await signIn(portal.url, { email, password });
    cookies[who] = [...visitor.cookies].map((cookie) => cookie.join("=")).join("; ");
  }
  await db.user.update({ where: { id: world.people.deactivated.id }, data: { active: false } });
});

afterAll(async () => {
  await portal.stop();
  await pool.end();
});

async function ask(who, path, init = {}) {
  const headers = { cookie: cookies[who], origin: portal.url, ...init.headers };
  const response = await fetch(portal.url + world.fill(path), {
    redirect: "manual",
    ...init,
    headers,
  });
  const location = response.headers.get("location") ?? response.headers.get("x-action-redirect");
  return {
    status: response.status,
    headers: response.headers,
    location,
    body: await response.text(),
  };
}

const refusalFor = (who) => (["anonymous", "deactivated"].includes(who) ? "sign in" : "not found");

function leaks(who, body) {
  if (who === "sales" || who === "manager") return [];
  const secrets = { ...staffSecrets, ...(who !== "customer" && accountSecrets) };
  return Object.keys(secrets).filter((name) => secrets[name].test(body));
}

test("the table names every route and every action, and nothing else", () => {
  const listed = [...routes, ...keyRoutes, ...linkRoutes, ...scriptRoutes].map(({ path }) =>
    path.split("?")[0].replace(/\{\w+\}/, "[id]"),
  );
  expect(new Set([...listed, labelRoute])).toEqual(
    new Set([...routePatterns("page.tsx"), ...routePatterns("route.ts")]),
  );
  expect(built.map(([, { exportedName }]) => exportedName).sort()).toEqual(
    [...new Set([...actions, ...linkActions, ...labelActions].map(({ name }) => name))].sort(),
  );
});

test("the secrets are on the staff's pages, so their absence elsewhere means something", async () => {
  const pages = await Promise.all(
    ["/quotes/{sent}", "/quotes/{draft}", "/prices"].map((path) => ask("manager", path)),
  );
  expect(leaks("anonymous", pages.map(({ body }) => body).join())).toEqual(
    Object.keys({ ...staffSecrets, ...accountSecrets }),
  );
});

test("an attachment is saved and never run", async () => {
  for (const path of [
    "/attachments/{sharedFile}",
    "/offer/attachment?token={link}&id={linkFile}",
  ]) {
    expect(Object.fromEntries((await ask("customer", path)).headers)).toMatchObject({
      "content-type": "application/octet-stream",
      "content-disposition": expect.stringMatching(/^attachment;/),
      "x-content-type-options": "nosniff",
      "content-security-policy": expect.stringMatching(/^default-src 'none';.* sandbox$/),
    });
  }
  expect((await ask("anonymous", "/offer/attachment?token={link}&id={sharedFile}")).status).toBe(
    404,
  );
});

/** All that is stored, but for the counts of visits. */
const stored = async () => ({ ...(await allRows(process.env.DATABASE_URL)), RateLimit: null });

describe("routes", () => {
  test.each(routes)("GET $path", async ({ path, allowed }) => {
    for (const who of everyone) {
      const { status, location, body } = await ask(who, path);
      const answer = location?.startsWith("/sign-in")
        ? "sign in"
        : ({ 200: "allowed", 404: "not found" }[status] ?? status);
      expect(answer, who).toBe(allowed.includes(who) ? "allowed" : refusalFor(who));
      // The router's own requests are answered with the page's data in another form.
      const data = await ask(who, path, { headers: { rsc: "1" }, redirect: "follow" });
      expect(leaks(who, body + data.body), who).toEqual([]);
    }
  });

  test.each(scriptRoutes)("POST $path", async ({ path, allowed, fields }) => {
    const post = (who, headers = {}) =>
      ask(who, path, { method: "POST", body: new URLSearchParams(fields), headers });
    const before = await allRows(process.env.DATABASE_URL);
    for (const who of everyone.filter((one) => !allowed.includes(one))) {
      const { status, location, body } = await post(who);
      const answer = location?.startsWith("/sign-in") ? "sign in" : status === 404 && "not found";
      expect([answer, leaks(who, body)], who).toEqual([refusalFor(who), []]);
    }
    for (const origin of ["https://elsewhere.example", "null"]) {
      expect((await post("sales", { origin })).status).toBe(403);
    }
    expect(await allRows(process.env.DATABASE_URL)).toEqual(before);
    for (const who of allowed) expect((await post(who)).body, who).toContain("answerId");
  });

  test.each(keyRoutes)("$method $path", async ({ method, path }) => {
    const init = { method, body: method === "POST" ? "[]" : undefined };
    for (const who of everyone) expect((await ask(who, path, init)).status, who).toBe(401);
    const headers = { authorization: `Bearer ${world.key}`, "content-type": "application/json" };
    expect((await ask("anonymous", path, { ...init, headers })).status).toBe(200);
  });
});

/** Calls an action as the browser's script does, which runs it without its page's own check. */
async function call(who, name, fields) {
  const [id, { workers }] = built.find(([, { exportedName }]) => exportedName === name);
  const page = Object.keys(workers)[0]
    .replace(/^app|\/\(\w+\)|\/page$/g, "")
    .replace("[id]", "{account}")
    .replace("[token]", "{label}");
  const data = new FormData();
  for (const [field, value] of Object.entries(fields))
    data.set(field, value instanceof File ? value : world.fill(value));
  const body = await encodeReply([{}, data]);
  return ask(who, page || "/", { method: "POST", body, headers: { "next-action": id } });
}

describe("a quote's link", () => {
  /** It names the customer, and no other quote of theirs. Staff see no more through it. */
  const linkLeaks = (body) => leaks("anonymous", body).filter((name) => name !== "account");

  test.each(linkRoutes)("GET $path", async ({ path, token, more = "" }) => {
    const before = await stored();
    for (const who of everyone) {
      const { status, headers, body } = await ask(who, `${path}?token=${token}${more}`);
      expect([status, linkLeaks(body)], who).toEqual([200, []]);
      expect(Object.fromEntries(headers)).toMatchObject({
        "cache-control": expect.stringContaining("no-store"),
        "referrer-policy": "strict-origin",
        "x-robots-tag": expect.stringContaining("noindex"),
      });
      const refused = await ask(who, `${path}?token=wrong${more}`);
      expect([refused.status, leaks("anonymous", refused.body)], who).toEqual([404, []]);
    }
    expect(await stored()).toEqual(before);
    expect(portal.output.stderr).toContain(`"path":"${path}"`);
    expect(portal.output.stderr).not.toContain(world.fill(token));
  });

  test.each(linkActions)("$name", async ({ name, fields }) => {
    const before = await stored();
    for (const who of everyone) {
      expect((await call(who, name, { ...fields, token: "wrong" })).body).toContain(
        "no longer works",
      );
    }
    expect(await stored()).toEqual(before);
    const { body } = await call("anonymous", name, { ...fields, token: "{link}" });
    expect(body).toContain("answerId");
    expect(body).not.toContain("That did not work");
    expect(linkLeaks(body)).toEqual([]);
    // The refusal comes after the acceptance.
    if (name === "declineByLink") expect(body).toContain("already been accepted");
    else expect(await stored()).not.toEqual(before);
  });
});

describe("a machine's label", () => {
  test("shows its belts to anyone, and its price only to its own account and to staff", async () => {
    const before = await stored();
    for (const who of everyone) {
      const { status, headers, body } = await ask(who, "/m/{label}");
      expect([status, leaks("anonymous", body)], who).toEqual([200, []]);
      expect(body).toContain("4 × SPA 2000");
      expect(body).not.toMatch(/Belley|M-02|Machine-note/);
      expect(body.includes("71.08"), who).toBe(["customer", "sales", "manager"].includes(who));
      expect([headers.get("referrer-policy"), headers.get("x-robots-tag")]).toEqual([
        "strict-origin",
        "noindex, nofollow",
      ]);
    }
    expect((await ask("anonymous", `/m/${"x".repeat(22)}`)).status).toBe(404);
    expect(await stored()).toEqual(before);
    expect(portal.output.stderr).not.toContain(world.fill("{label}"));
  });

  test.each(labelActions)("$name", async ({ name, fields }) => {
    const before = await stored();
    expect((await call("anonymous", name, { ...fields, token: "wrong" })).body).toContain(
      "has been replaced",
    );
    expect(await stored()).toEqual(before);
    expect(
      leaks("anonymous", (await call("anonymous", name, { ...fields, token: "{label}" })).body),
    ).toEqual([]);
    expect(await stored()).not.toEqual(before);
  });
});

describe("actions", () => {
  test.each(actions)("$name $fields", async ({ name, allowed, fields, once }) => {
    const before = await stored();
    for (const who of everyone.filter((one) => !allowed.includes(one))) {
      const { status, location, body } = await call(who, name, fields);
      expect(
        location?.startsWith("/sign-in") ? "sign in" : status === 404 ? "not found" : status,
        who,
      ).toBe(refusalFor(who));
      expect(body, who).not.toContain("answerId");
      expect(leaks(who, body), who).toEqual([]);
    }
    expect(await stored()).toEqual(before);

    for (const who of once ? allowed.slice(0, 1) : allowed) {
      const { location, body } = await call(who, name, fields);
      const ran =
        name === "leave"
          ? location
          : body.includes("answerId") || (location && !location.startsWith("/sign-in"));
      expect(ran, who).toBeTruthy();
      expect(body, who).not.toContain("That did not work");
      expect(leaks(who, body), who).toEqual([]);
    }
  });
});
