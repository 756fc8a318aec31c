#!/usr/bin/env node

import { VERSION } from "#built";
import { RailroadError } from "../core/error.ts";
import { checkCommand } from "./check.ts";
import { Interrupt } from "./contestant.ts";
import { generateCommand } from "./generate.ts";
import { HELP } from "./help.ts";
import { EXIT, print, tell } from "./io.ts";
import { judgeCommand } from "./judge.ts";
import { solveCommand } from "./solve.ts";
import { stressCommand } from "./stress.ts";
import { testsCommand } from "./tests.ts";

const COMMANDS = new Map([
  ["check", checkCommand],
  ["generate", generateCommand],
  ["judge", judgeCommand],
  ["stress", stressCommand],
  ["tests", testsCommand],
]);

async function run(args: string[]): Promise<number> {
  // What follows `--` belongs to the program under test.
  const own = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  const about = own.includes("--help") || own.includes("-h") ? HELP : own.includes("--version") && `${VERSION}\n`;
  if (about) return print([about]).then(() => EXIT.ok);
  const command = COMMANDS.get(args[0]);
  return command ? command(args.slice(1)) : solveCommand(args);
}

function fail(error: NodeJS.ErrnoException): number {
  if (error instanceof Interrupt) {
    tell("railroad: interrupted.");
    return error.exitCode;
  }
  const isUsers = error instanceof RailroadError || error.code?.startsWith("ERR_PARSE_ARGS");
  tell(`railroad: ${isUsers ? error.message : error.stack}`);
  return isUsers ? EXIT.badInput : EXIT.internal;
}

process.exitCode = await run(process.argv.slice(2)).catch(fail);
