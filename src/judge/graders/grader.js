// cat solution.js grader.js > both.js && node both.js. Line 1 of the input may be "n" or "n flag".
import("node:fs").then(({ readFileSync }) => {
  const exported = typeof module === "undefined" ? undefined : module.exports;
  const plan =
    typeof plan_roller_coaster === "function" ? plan_roller_coaster : (exported?.plan_roller_coaster ?? exported);
  const speeds = readFileSync(0, "utf8").replace(/.*/, "").trim().split(/\s+/).map(Number);
  const side = (parity) => speeds.filter((_, index) => index % 2 === parity);
  console.log(String(plan(side(0), side(1))));
});
