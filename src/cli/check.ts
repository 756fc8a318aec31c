import { parseArgs } from "node:util";
import { readOutput, underRuleOf } from "../input/claim/read-claim.ts";
import { readInput } from "../input/read-input.ts";
import { judgementJson, judgementText } from "../output/result.ts";
import { check } from "../solver/check.ts";
import { EXIT, type ExitCode, print, readFileWith, warn } from "./io.ts";
import { subtaskOption, usageError } from "./options.ts";

export async function checkCommand(args: string[]): Promise<ExitCode> {
  const options = { subtask: { type: "string" }, json: { type: "boolean" } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  if (positionals.length !== 2) throw usageError("check takes two files: INPUT and OUTPUT.");
  if (positionals.every((path) => path === "-")) throw usageError("Only one of the two files can be standard input.");
  const subtask = subtaskOption(values.subtask);

  const reading = await readFileWith(positionals[0], readInput);
  const claim = await readFileWith(positionals[1], readOutput);
  const judgement = check(reading.instance, underRuleOf(reading, { ...claim, subtask }));
  warn(reading.warnings);
  await print([values.json ? judgementJson(judgement, reading.warnings) : judgementText(judgement)]);
  return judgement.verdict === "accepted" ? EXIT.ok : EXIT.wrong;
}
