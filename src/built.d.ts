// Type declarations for the module `#built`. The build script esbuild.config.ts generates it as dist/built.js.

export const VERSION: string;
/** A hash of the source code. It identifies the build, and changes whenever a page or picture could have changed. */
export const BUILD_ID: string;
/** The service's OpenAPI 3.1 document, as JSON text. */
export const API_DOCUMENT: string;
export const PAGE_SCRIPT: string;
export const ENGINE_SCRIPT: string;
export const PAGE_STYLES: string;
/**
 * The source files of the graders, the main programs that read a test and call a contestant's solution. It is the JSON
 * text of an object keyed by file name.
 */
export const GRADERS: string;
/**
 * The source files of the helper programs that the judge uses to run a contestant's solution (src/judge/harness). It is
 * the JSON text of an object keyed by file name, as are `KATTIS_FILES` and `SOLUTIONS`.
 */
export const HARNESSES: string;
export const KATTIS_FILES: string;
export const SOLUTIONS: string;
/**
 * The bundled CommonJS source of the command-line tool's subcommands, such as `check` and `judge`. It is defined only
 * when that tool is built, and not in the web service.
 */
export const SUBCOMMANDS: string;
/** The source of the whole command-line tool as one ASCII-only ES module, which the service offers as /railroad.mjs. */
export const COMMAND: string;
/** The source of /embed.js, the script that another site includes to size and theme its Railroad embeds. */
export const HOST_SCRIPT: string;
/** The HTML of the /method and /hints pages, rendered at build time by src/view/lessons. */
export const METHOD_HTML: string;
export const HINTS_HTML: string;
/** The font outlines for drawing text on the PNG link previews, as JSON text keyed by character. */
export const GLYPHS: string;
