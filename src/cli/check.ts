import { parseArgs } from "node:util";
import { RailroadError } from "../core/error.ts";
import { SUBTASK_MAX_SECTIONS, SUBTASK_MIN_SECTIONS, subtasksFor } from "../core/limits.ts";
import { counted, grouped } from "../core/wording.ts";
import { readOutput, withSubtaskOf } from "../input/claim/read-claim.ts";
import { readInput } from "../input/read-input.ts";
import { judgementJson, judgementText } from "../output/result.ts";
import { check, type Judgement } from "../solver/check.ts";
import { EXIT, print, printWrapped, readFileWith, warn } from "./io.ts";
import { subtaskOption, usageError } from "./options.ts";

export async function checkCommand(args: string[]): Promise<number> {
  const options = { subtask: { type: "string" }, json: { type: "boolean" } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const [input, output, jury, ...more] = positionals;
  if (output === undefined || more.length > 0)
    throw usageError("check takes two files or three: INPUT OUTPUT [ANSWER].");
  if (positionals.filter((path) => path === "-").length > 1) throw usageError("Only one file can be standard input.");
  const subtask = subtaskOption(values.subtask);

  const reading = await readFileWith(input, readInput);
  const { instance, warnings } = reading;
  const judge = async (path: string): Promise<Judgement> => {
    const claim = await readFileWith(path, readOutput);
    warnings.push(...(claim.warnings ?? []).filter((warning) => !warnings.includes(warning)));
    return check(instance, withSubtaskOf(reading, { ...claim, subtask }));
  };
  const ofJury = jury === undefined ? undefined : await judge(jury);
  if (ofJury && ofJury.verdict !== "accepted") {
    const message = `${jury}: The jury's answer is wrong. ${ofJury.detail} The files are INPUT OUTPUT ANSWER, in that order.`;
    throw new RailroadError("bad-argument", message);
  }
  const judgement = await judge(output);
  if (subtask && !subtasksFor(instance.n).includes(subtask)) {
    const range = `${SUBTASK_MIN_SECTIONS} to ${grouped(SUBTASK_MAX_SECTIONS[subtask])}`;
    warnings.push(
      `The input has ${counted(instance.n, "section")}, which is outside subtask ${subtask}: it takes ${range}.`,
    );
  }
  warn(warnings);
  await (values.json ? print([judgementJson(judgement, warnings)]) : printWrapped(judgementText(judgement)));
  return judgement.verdict === "accepted" ? EXIT.ok : EXIT.wrong;
}
