import { RailroadError } from "../core/error.ts";
import { EXIT, Interrupt, log } from "./io.ts";

/** A subcommand of `railroad`. It takes the command-line arguments and returns the process's exit code. */
export type Command = (args: string[]) => Promise<number>;

export async function launch(command: Command): Promise<void> {
  process.exitCode = await command(process.argv.slice(2)).catch(fail);
}

function fail(error: NodeJS.ErrnoException): number {
  if (error instanceof Interrupt) {
    log("railroad: interrupted.");
    return error.exitCode;
  }
  const isUserError = error instanceof RailroadError || error.code?.startsWith("ERR_PARSE_ARGS");
  log(`railroad: ${isUserError ? error.message : error.stack}`);
  return isUserError ? EXIT.badInput : EXIT.internal;
}
