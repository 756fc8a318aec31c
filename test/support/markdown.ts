import { readFileSync } from "node:fs";

export function codeBlocks(file, language) {
  const blocks = readFileSync(file, "utf8").matchAll(/^```(\w*)\n([\s\S]*?)^```$/gm);
  return [...blocks].filter((block) => block[1] === language).map((block) => block[2]);
}
