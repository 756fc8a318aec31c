// Detects a full disk, so that the judge does not blame a solution for output that could not be written.

import { statfsSync } from "node:fs";

/** Creates an error like the one that Node throws when a write fails on a full disk. */
const diskFull = (): Error => Object.assign(new Error("no space left on device"), { code: "ENOSPC", syscall: "write" });

/** Throws if the disk that holds `folder` has no free space. */
export function checkFreeSpace(folder: string): void {
  const { blocks, bavail } = statfsSync(folder);
  if (blocks > 0 && bavail === 0) throw diskFull();
}

/**
 * Throws if a compiler's output says that the disk is full. Checking the disk itself would be too late, because the
 * compiler deletes its unfinished files.
 */
export function checkToolHadSpace(output: string): void {
  if (/No space left on device\W*$/m.test(output)) throw diskFull();
}
