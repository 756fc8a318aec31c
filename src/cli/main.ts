// The command's entry. Plain solving stands in for a grader, and may be started thousands of times, so the rest
// is a program of its own, kept as text: even parsing that would take longer than a small input does.

import { SUBCOMMANDS } from "#built";
import { launch } from "./launch.ts";
import { helpOrVersionFlag, isSubcommand } from "./options.ts";
import { solveCommand } from "./solve.ts";

const args = process.argv.slice(2);
if (isSubcommand(args[0]) || helpOrVersionFlag(args)) new Function("require", SUBCOMMANDS)(require);
else launch(solveCommand);
