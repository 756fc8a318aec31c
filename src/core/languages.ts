/** The judge's languages. The page and the help list them from here, and judge/languages/all.ts must cover each. */
export const LANGUAGE_NAMES = ["C++", "C", "Java", "JavaScript", "Python"] as const;
export type LanguageName = (typeof LANGUAGE_NAMES)[number];
