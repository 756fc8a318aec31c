import { execFile } from "node:child_process";

/** Runs a program to its end, whatever its exit code. */
export function run(file, args, { input = "", ...options } = {}) {
  return new Promise((resolve) => {
    const child = execFile(file, args, { maxBuffer: 2 ** 26, ...options }, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
    child.stdin.on("error", () => {}).end(input);
  });
}

export const railroad = (args, input = "") => run(process.execPath, ["dist/lib/cli.js", ...args], { input });
