import { expect, it } from "vitest";
import { issueLink } from "@/lib/platform/auth/links";
import { rateLimit } from "@/lib/platform/auth/rate-limit";
import { openSession } from "@/lib/platform/auth/sessions";
import { db } from "@/lib/platform/database/client";
import { removeExpired } from "@/lib/platform/database/housekeeping";
import { once } from "@/lib/platform/forms/once";
import { makeSales } from "../../../support/factories";

it("removes sessions, links, counters and submissions once they have expired, and not before", async () => {
  const { id } = await makeSales();
  await openSession(id);
  await issueLink(db, "reset", id);
  await rateLimit("test", 5, 3600).count("someone");
  await once("key", async () => ({}));
  const counts = () =>
    Promise.all(
      [db.session, db.accessToken, db.rateLimit, db.submission].map((table) => table.count()),
    );

  await removeExpired(new Date());
  expect(await counts()).toEqual([1, 1, 1, 1]);
  await removeExpired(new Date(Date.now() + 15 * 24 * 3_600_000));
  expect(await counts()).toEqual([0, 0, 0, 0]);
});
