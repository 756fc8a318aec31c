// The entry point of `npm run verify -- https://HOST`, which tests a running Railroad service over HTTP.

import { verify } from "./verify.ts";

const [address = "", ...more] = process.argv.slice(2);
if (/^https?:\/\/[^?#]+$/i.test(address) && URL.canParse(address) && more.length === 0) {
  process.exitCode = (await verify(address, console.log)) ? 0 : 1;
} else {
  console.error("Give the service's address, with its scheme: npm run verify -- https://HOST");
  process.exitCode = 1;
}
