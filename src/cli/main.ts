// The entry point of the `railroad` command. Scripts may start the command thousands of times just to solve a file, so
// it must start quickly. The subcommands are therefore bundled separately as a string, which is parsed only when a
// subcommand is used.

import { SUBCOMMANDS } from "#built";
import { launch } from "./launch.ts";
import { helpOrVersionFlag, isSubcommand } from "./options.ts";
import { solveCommand } from "./solve.ts";

const args = process.argv.slice(2);
if (isSubcommand(args[0]) || helpOrVersionFlag(args)) new Function("require", SUBCOMMANDS)(require);
else launch(solveCommand);
