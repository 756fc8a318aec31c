/**
 * The programming languages that the judge can build and run. The web page and `--help` list them from here, and the
 * type checker requires an implementation of each in judge/languages/all.ts.
 */
export const LANGUAGE_NAMES = ["C++", "C", "Java", "JavaScript", "Python"] as const;
export type LanguageName = (typeof LANGUAGE_NAMES)[number];
