// The entry point of the bundle that holds every subcommand, `--help` and `--version`. main.ts loads this bundle only
// when the arguments ask for one of those.

import { VERSION } from "#built";
import { checkCommand } from "./check.ts";
import { generateCommand } from "./generate.ts";
import { HELP } from "./help.ts";
import { EXIT, printWrapped } from "./io.ts";
import { judgeCommand } from "./judge.ts";
import { type Command, launch } from "./launch.ts";
import { helpOrVersionFlag, isSubcommand, type Subcommand } from "./options.ts";
import { stressCommand } from "./stress.ts";
import { testsCommand } from "./tests.ts";

const COMMANDS: Record<Subcommand, Command> = {
  check: checkCommand,
  generate: generateCommand,
  judge: judgeCommand,
  stress: stressCommand,
  tests: testsCommand,
};

launch(async ([name, ...args]) => {
  const about = helpOrVersionFlag([name, ...args]);
  if (!about && isSubcommand(name)) return COMMANDS[name](args);
  await printWrapped(about === "--version" ? `${VERSION}\n` : HELP);
  return EXIT.ok;
});
