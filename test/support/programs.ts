import { findExecutable } from "../../src/judge/executable.ts";

/** The variable of the first name in upper case, or else the first of the names on PATH. */
export function findProgram(...names) {
  const variable = names[0].toUpperCase();
  const found = process.env[variable] ?? names.map(findExecutable).find(Boolean);
  if (!found) throw new Error(`There is no ${names[0]} on PATH. Install it, or name it in the variable ${variable}.`);
  return found;
}

export const findChromium = () => findProgram("chromium", "chromium-browser", "google-chrome");

/** Chromium without its user interface, where there is one, opens a page in under half the time. */
export const findHeadlessChromium = () =>
  (!process.env.CHROMIUM && findExecutable("chromium-headless-shell")) || findChromium();
