import { setTimeout as sleep } from "node:timers/promises";
import { pool } from "@/lib/platform/database/client";

const patienceMs = 3000;

export function databaseAnswers(): Promise<boolean> {
  const answer = pool.query("SELECT 1").then(
    () => true,
    () => false,
  );
  return Promise.race([answer, sleep(patienceMs, false, { ref: false })]);
}
