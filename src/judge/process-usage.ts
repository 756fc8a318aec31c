// Memory is sampled from outside. A limit on address space would stop Java, Node and the
// sanitizers, which reserve far more than they touch.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

const IS_LINUX = process.platform === "linux";

/** The time between samples of memory. It is longer without /proc, where each sample starts a process. */
export const SAMPLE_MS = IS_LINUX ? 1 : 50;

/** The resident memory of a process and those in its group. 0 where the system does not tell. */
export function memoryUsedBy(pid: number): number {
  if (IS_LINUX) return fromProc(String(pid));
  if (process.platform === "win32") return 0;
  const rows = (spawnSync("ps", ["-A", "-o", "pgid=,rss="], { encoding: "utf8" }).stdout ?? "").matchAll(
    /(\d+) +(\d+)/g,
  );
  return [...rows].reduce((sum, [, group, size]) => sum + (Number(group) === pid ? 1024 * Number(size) : 0), 0);
}

/** Reads the kernel's own high-water mark, so a peak between two samples is not missed. */
function fromProc(pid: string): number {
  const kilobytes = Number(/VmHWM:\s*(\d+)/.exec(procFile(`${pid}/status`))?.[1] ?? 0);
  const children = procFile(`${pid}/task/${pid}/children`).match(/\d+/g) ?? [];
  return children.reduce((sum, child) => sum + fromProc(child), 1024 * kilobytes);
}

function procFile(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, "latin1");
  } catch {
    return ""; // It has just ended.
  }
}
