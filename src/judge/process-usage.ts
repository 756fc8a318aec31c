// Measures the resources that a running process uses. The judge enforces its memory limit by polling, because a limit
// on address space would break Java, Node and the sanitizers, which reserve far more memory than they use.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

const IS_LINUX = process.platform === "linux";

/**
 * How often to measure a running program's memory, in milliseconds. The interval is longer outside Linux, where each
 * measurement has to start `ps`.
 */
export const SAMPLE_MS = IS_LINUX ? 1 : 50;

/** Returns the physical memory, in bytes, used by a process and its children. Returns 0 on Windows. */
export function memoryUsedBy(pid: number): number {
  if (IS_LINUX) return fromProc(String(pid));
  if (process.platform === "win32") return 0;
  const rows = (spawnSync("ps", ["-A", "-o", "pgid=,rss="], { encoding: "utf8" }).stdout ?? "").matchAll(
    /(\d+) +(\d+)/g,
  );
  return [...rows].reduce((sum, [, group, size]) => sum + (Number(group) === pid ? 1024 * Number(size) : 0), 0);
}

/**
 * Returns the peak physical memory, in bytes, of a Linux process and its descendants. The kernel tracks the peak
 * (VmHWM), so a spike between two measurements is not missed.
 */
function fromProc(pid: string): number {
  const kilobytes = Number(/VmHWM:\s*(\d+)/.exec(procFile(`${pid}/status`))?.[1] ?? 0);
  const children = procFile(`${pid}/task/${pid}/children`).match(/\d+/g) ?? [];
  return children.reduce((sum, child) => sum + fromProc(child), 1024 * kilobytes);
}

function procFile(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, "latin1");
  } catch {
    return ""; // The /proc file is gone because the process has just exited.
  }
}
