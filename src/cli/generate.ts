import { parseArgs } from "node:util";
import { contestFlag, generate } from "../generate/generate.ts";
import { graderText, instanceJson } from "../output/instance.ts";
import { EXIT, print } from "./io.ts";
import { headerOption, subtaskOption, usageError, wholeOption } from "./options.ts";

export async function generateCommand(args: string[]): Promise<number> {
  const text = { type: "string" } as const;
  const options = {
    family: text,
    n: { ...text, short: "n" },
    seed: text,
    max: text,
    subtask: text,
    header: text,
    json: { type: "boolean" },
  } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const families = values.family === undefined ? positionals : [...positionals, values.family];
  if (families.length > 1) throw usageError("Name one family.");

  const subtask = subtaskOption(values.subtask);
  const flag = headerOption(values.header) === "flag" ? contestFlag(subtask) : undefined;
  const [n, seed, max] = (["n", "seed", "max"] as const).map((name) => wholeOption(name, values[name]));
  const instance = generate({ family: families[0], n, seed, max, subtask });
  await print(values.json ? instanceJson(instance) : graderText(instance, flag));
  return EXIT.ok;
}
