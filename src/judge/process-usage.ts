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
  if (IS_LINUX) return peakMemoryOf(String(pid));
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
function peakMemoryOf(pid: string): number {
  const kilobytes = Number(/VmHWM:\s*(\d+)/.exec(procFile(`${pid}/status`))?.[1] ?? 0);
  return childrenOf(pid).reduce((sum, child) => sum + peakMemoryOf(child), 1024 * kilobytes);
}

/**
 * Returns the CPU time, in milliseconds, that a process and its descendants have used so far, on all their threads.
 * Returns `undefined` outside Linux, or if the process is gone.
 */
export function cpuTimeOf(pid: number | string): number | undefined {
  const stat = procFile(`${pid}/stat`);
  if (stat === "") return undefined;
  // Fields 14 to 17 of /proc/PID/stat are the user and system times of the process and of its finished children, in
  // hundredths of a second. Field 2 is the program's name in parentheses, which may contain spaces.
  const times = stat
    .slice(stat.lastIndexOf(")") + 2)
    .split(" ")
    .slice(11, 15);
  const ownMs = times.reduce((sum, hundredths) => sum + 10 * Number(hundredths), 0);
  return childrenOf(String(pid)).reduce((sum, child) => sum + (cpuTimeOf(child) ?? 0), ownMs);
}

const childrenOf = (pid: string): string[] => procFile(`${pid}/task/${pid}/children`).match(/\d+/g) ?? [];

function procFile(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, "latin1");
  } catch {
    return ""; // The /proc file is gone because the process has just exited.
  }
}
