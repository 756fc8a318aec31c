// `npm run verify -- https://HOST`: checks a running service from outside. See docs/deploying.md.

import { verify } from "./checks.ts";

const [address = "", ...more] = process.argv.slice(2);
if (/^https?:\/\/[^?#]+$/i.test(address) && URL.canParse(address) && more.length === 0) {
  process.exitCode = (await verify(address, console.log)) ? 0 : 1;
} else {
  console.error("Give the service's address, with its scheme: npm run verify -- https://HOST");
  process.exitCode = 1;
}
