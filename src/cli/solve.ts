import { fstatSync } from "node:fs";
import { parseArgs } from "node:util";
import { idOfInstance } from "../core/id.ts";
import { readInput } from "../input/read-input.ts";
import { resultJson, resultText } from "../output/result.ts";
import { solve } from "../solver/solve.ts";
import { EXIT, log, print, readFileWith, warn } from "./io.ts";
import { usageError } from "./options.ts";

const END_OF_INPUT = process.platform === "win32" ? "Ctrl-Z and Enter" : "Ctrl-D";

export async function solveCommand(args: string[]): Promise<number> {
  const options = { plan: { type: "boolean", default: false }, json: { type: "boolean" } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  if (positionals.length > 1) throw usageError("Give one file at most.");
  if (positionals.length === 0 && fstatSync(0).isCharacterDevice() && process.stdin.isTTY)
    log(`Type the input and end it with ${END_OF_INPUT}, or see railroad --help.`);

  const { instance, warnings } = await readFileWith(positionals[0] ?? "-", readInput);
  const solution = solve(instance, values);
  warn(warnings);
  await print(
    values.json ? resultJson({ id: await idOfInstance(instance), solution, warnings }) : resultText(solution),
  );
  return EXIT.ok;
}
