// What esbuild.config.ts writes to dist/built.js.

export const VERSION: string;
/** A hash of the source, so it changes whenever any page or picture could. */
export const BUILD_ID: string;
/** OpenAPI 3.1, as JSON text. */
export const API_DOCUMENT: string;
export const PAGE_SCRIPT: string;
export const ENGINE_SCRIPT: string;
export const PAGE_STYLES: string;
/** The files of src/judge/graders by name, as JSON text. */
export const GRADERS: string;
/** The files of src/judge/harness, src/judge/kattis and docs/solutions, in the same form. */
export const HARNESSES: string;
export const KATTIS_FILES: string;
export const SOLUTIONS: string;
/** src/cli/subcommands.ts, as CommonJS. Only the command has it. */
export const SUBCOMMANDS: string;
/** The whole command, as an ES module in ASCII. */
export const COMMAND: string;
/** The script for a site that embeds Railroad. */
export const HOST_SCRIPT: string;
/** What src/view/lessons renders. */
export const METHOD_HTML: string;
export const HINTS_HTML: string;
/** The letters' outlines for src/view/card/lettering.ts, as JSON text. */
export const GLYPHS: string;
