import { extname } from "node:path";
import { JAVA } from "./java.ts";
import { JAVASCRIPT } from "./javascript.ts";
import type { Language } from "./language.ts";
import { C, CPP } from "./native.ts";
import { PYTHON } from "./python.ts";

export const LANGUAGES: Language[] = [CPP, C, JAVA, JAVASCRIPT, PYTHON];

export function languageOf(path: string): Language | undefined {
  const withEnding = (ending: string): Language | undefined =>
    LANGUAGES.find(({ endings }) => endings.includes(ending));
  return withEnding(extname(path)) ?? withEnding(extname(path).toLowerCase());
}
