// Runs `npm start` for a whole test project, with empty storage. Tests get its address from `inject("origin")`.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";

export default async function setup(project) {
  const { origin, stop } = await startDevServer();
  project.provide("origin", origin);
  return stop;
}

export async function startDevServer() {
  const storage = mkdtempSync(join(tmpdir(), "railroad-kv-"));
  const flags = ["--ip", "127.0.0.1", "--port", "0", "--inspector-port", "0", "--persist-to", storage];
  // A process group of its own, so that one signal ends npm, wrangler and workerd.
  const server = spawn("npm", ["start", "--", ...flags], { detached: true, stdio: ["ignore", "pipe", "pipe"] });
  const closed = once(server, "close");
  const stop = async () => {
    if (server.exitCode === null) process.kill(-server.pid, "SIGKILL");
    await closed;
    rmSync(storage, { recursive: true });
  };
  try {
    return { origin: await addressOf(server), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

function addressOf(server) {
  return new Promise((resolve, reject) => {
    let log = "";
    const fail = () => reject(new Error(`npm start did not come up:\n${log}`));
    const read = (chunk) => {
      log = (log + stripVTControlCharacters(String(chunk))).slice(-4000);
      const ready = /Ready on (http:\S+)\s/.exec(log);
      if (ready) resolve(ready[1]);
    };
    server.on("exit", fail);
    setTimeout(fail, 120_000).unref();
    for (const output of [server.stdout, server.stderr]) output.on("data", read);
  });
}
