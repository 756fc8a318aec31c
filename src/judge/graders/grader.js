// Reads a test from standard input and prints the answer. To run it, append this file to the solution.
import("node:fs").then(({ readFileSync }) => {
  const exported = typeof module === "undefined" ? undefined : module.exports;
  const plan =
    typeof plan_roller_coaster === "function" ? plan_roller_coaster : (exported?.plan_roller_coaster ?? exported);
  const speeds = readFileSync(0, "utf8").replace(/.*/, "").trim().split(/\s+/).map(Number);
  const side = (parity) => speeds.filter((_, index) => index % 2 === parity);
  // The input is empty if the solution is a whole program that has already read it.
  if (speeds.length > 1) console.log(String(plan(side(0), side(1))));
});
