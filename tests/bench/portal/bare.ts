import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { availableAddress } from "@/lib/entry/server/http/http";
import { run, step } from "@/scripts/build/step";
import { plainEnvironment } from "@/tests/support/processes";

const folder = "tests/bench/bare";
const next = "node_modules/next/dist/bin/next";

/** Builds and serves the bare page. */
export async function startBare(databaseUrl: string) {
  await step(`${folder}/.next`, [`${folder}/app`, "package-lock.json"], () =>
    run(process.execPath, [next, "build", folder, "--webpack"]),
  );
  const { host, port } = await availableAddress({ host: "127.0.0.1", port: 0 });
  const child = spawn(process.execPath, [next, "start", folder, "-H", host, "-p", `${port}`], {
    env: plainEnvironment({ DATABASE_URL: databaseUrl, NEXT_TELEMETRY_DISABLED: "1" }),
    stdio: ["ignore", "ignore", "inherit"],
  });
  const ended = once(child, "close");
  const stop = () => (child.kill(), ended);
  const origin = `http://${host}:${port}`;
  for (let tries = 0; !(await fetch(origin).catch(() => null)); tries++) {
    if (tries === 300) throw await stop().then(() => new Error("The bare page did not start"));
    await sleep(100);
  }
  return { origin, stop };
}
