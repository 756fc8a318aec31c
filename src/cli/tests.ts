// `railroad tests` writes the judge's tests to a folder, either as plain files or as a problem package for Kattis.

import { copyFileSync, existsSync, linkSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import type { Instance } from "../core/instance.ts";
import { SUBTASK_MAX_SECTIONS, SUBTASK_POINTS, SUBTASKS, subtasksFor } from "../core/limits.ts";
import { quote } from "../core/wording.ts";
import { generate } from "../generate/generate.ts";
import { testsOf } from "../generate/test-set.ts";
import { readLists } from "../input/numbers/lists.ts";
import { kattisFiles } from "../judge/kattis/package.ts";
import { kattisTests } from "../judge/kattis/tests.ts";
import { graderFiles } from "../judge/languages/language.ts";
import { flagFor, type Header } from "../judge/submission.ts";
import { toGraderText } from "../output/instance.ts";
import { solve } from "../solver/solve.ts";
import { STATEMENT_EXAMPLE } from "../view/examples.ts";
import { EXIT, printWrapped, writeError } from "./io.ts";
import { headerOption, usageError } from "./options.ts";

export async function testsCommand(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    options: { header: { type: "string" }, format: { type: "string", default: "plain" } },
    allowPositionals: true,
  });
  if (positionals.length !== 1) throw usageError("tests takes one folder, as in railroad tests railroad-tests.");
  const [folder] = positionals;
  const header = headerOption(values.header);
  const isKattis = values.format === "kattis";
  if (!isKattis && values.format !== "plain")
    throw usageError(`--format is ${quote(values.format)}. It must be plain or kattis.`);
  if (isKattis && header === "flag")
    throw usageError("--header flag cannot be used with --format kattis, where each test group sets its own rule.");
  let counts: string;
  try {
    if (existsSync(folder) && readdirSync(folder).length > 0)
      throw usageError(`${folder} is not empty. Name a new folder.`);
    counts = writeAll(folder, header, isKattis).join(", ");
  } catch (error) {
    throw writeError(`The folder ${folder}`, error);
  }
  const beside = isKattis ? "the rest of the package" : "the graders";
  await printWrapped(
    `Wrote ${counts} tests for subtasks 1 to 4 to ${join(folder, "data")}, and ${beside} beside it.\n`,
  );
  return EXIT.ok;
}

/** Writes every test and its supporting files into `folder`. Returns the number of tests in each subtask. */
function writeAll(folder: string, header: Header, isKattis: boolean): number[] {
  const placed = (path: string): string => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    return join(folder, path);
  };
  const write = (path: string, text: string): void => writeFileSync(placed(path), text);
  const writeTest = (name: string, instance: Instance, groups: [path: string, flag: 0 | 1 | undefined][]): void => {
    const answer = `${solve(instance).answer}\n`;
    for (const [group, flag] of groups) {
      const [twin] = groups.find(([, other]) => other === flag) ?? [group];
      if (twin === group) write(`${group}/${name}.in`, toGraderText(instance, flag));
      else linkOrCopy(placed(`${twin}/${name}.in`), placed(`${group}/${name}.in`));
      write(`${group}/${name}.ans`, answer);
    }
  };

  writeTest("1", readLists(STATEMENT_EXAMPLE).instance, [["data/sample", flagFor({ header }, 4)]]);
  const counts = SUBTASKS.map(() => 0);
  const kept = isKattis ? kattisTests() : undefined;
  for (const [index, test] of testsOf(4).entries()) {
    const name = `${String(index + 1).padStart(3, "0")}-${test.family}-${test.n}`;
    const first = kept ? kept.get(test) : 1;
    const subtasks = subtasksFor(test.n).filter((subtask) => first !== undefined && subtask >= first);
    for (const subtask of subtasks) counts[subtask - 1]++;
    const groups = subtasks.map((subtask): [string, 0 | 1 | undefined] => [
      `data/secret/subtask${subtask}`,
      flagFor({ header }, subtask),
    ]);
    if (groups.length > 0) writeTest(name, generate(test), groups);
  }
  write("data/testdata.yaml", "on_reject: continue\nrange: 0 100\ngrader_flags: ignore_sample\n");
  // The Kattis contest system rejects the setting `grader_flags: ignore_sample` anywhere but in the top test folder.
  // The folder of sample tests would inherit that setting, so it overrides `grader_flags` with a harmless value.
  const ownFlags = isKattis ? "grader_flags: first_error\n" : "";
  write("data/sample/testdata.yaml", `on_reject: continue\naccept_score: 0\nrange: 0 0\n${ownFlags}`);
  write(
    "data/secret/testdata.yaml",
    "on_reject: continue\nrange: 0 100\ngrader_flags: first_error accept_if_any_accepted\n",
  );
  for (const subtask of SUBTASKS) {
    const points = SUBTASK_POINTS[subtask];
    const [forAll, forThird] = isKattis
      ? [`input_validator_flags: "${SUBTASK_MAX_SECTIONS[subtask]}"\n`, "output_validator_flags: zero_or_not\n"]
      : ["", "# Any positive answer is right for a positive minimum: railroad check --subtask 3.\n"];
    const rule = forAll + (subtask === 3 ? forThird : "");
    write(
      `data/secret/subtask${subtask}/testdata.yaml`,
      `${rule}on_reject: break\naccept_score: ${points}\nrange: 0 ${points}\ngrader_flags: min\n`,
    );
  }
  for (const [name, text] of Object.entries(isKattis ? kattisFiles() : graderFiles()))
    write(isKattis ? name : `graders/${name}`, text);
  return counts;
}

/**
 * Creates a hard link to a file, or copies the file where links are not supported. Most tests appear in several
 * subtasks' folders, and links save disk space.
 */
function linkOrCopy(from: string, to: string): void {
  try {
    linkSync(from, to);
  } catch {
    copyFileSync(from, to);
  }
}
