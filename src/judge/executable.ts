import { accessSync, constants, readFileSync, statSync } from "node:fs";
import { basename, delimiter, extname, resolve } from "node:path";
import { RailroadError } from "../core/error.ts";
import { quote } from "../core/wording.ts";

/** Finds an executable as a shell would, searching PATH for a bare name. Returns its full path, or `undefined`. */
export function findExecutable(name: string): string | undefined {
  const folders = basename(name) === name ? (process.env.PATH ?? "").split(delimiter) : [""];
  const endings = process.platform === "win32" ? ["", ".exe", ".com"] : [""];
  return folders.flatMap((folder) => endings.map((ending) => resolve(folder, name + ending))).find(isExecutable);
}

export function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/**
 * Whether a file is source code that the system cannot run by itself: a text file with an extension, which is not a
 * shell script or an executable script with a "#!" line. The executable bit alone does not settle this, because some
 * file systems set that bit on every file.
 */
export function isSourceText(path: string): boolean {
  if (/^(?:|\.sh|\.cmd|\.bat)$/i.test(extname(path))) return false;
  try {
    const bytes = readFileSync(path);
    return !bytes.includes(0) && !(bytes.toString("latin1", 0, 2) === "#!" && isExecutable(path));
  } catch {
    return false;
  }
}

export function cannotRun(file: string, reason: string | undefined): RailroadError {
  const fix = /\.(?:cmd|bat)$/i.test(file)
    ? `A batch file needs its shell: -- cmd /c ${file}.`
    : "Give a source file, or a program and its arguments, such as sol.cpp, ./a.out or -- python3 sol.py.";
  return new RailroadError("bad-argument", `${quote(basename(file))} cannot be run (${reason}). ${fix}`);
}
