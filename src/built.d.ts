// Type declarations for the module `#built`. The build script esbuild.config.ts generates it as dist/built.js.

export const VERSION: string;
/** A hash of the source code. It identifies the build, and changes whenever a page or picture could have changed. */
export const BUILD_ID: string;
/** The service's OpenAPI 3.1 document, as JSON text. */
export const API_DOCUMENT: string;
export const PAGE_SCRIPT: string;
export const ENGINE_SCRIPT: string;
export const PAGE_STYLES: string;
/** The contents of the files in src/judge/graders, as the JSON text of an object keyed by file name. */
export const GRADERS: string;
/**
 * The contents of the files in src/judge/harness, as the JSON text of an object keyed by file name. The next two
 * constants hold src/judge/kattis and docs/solutions in the same way.
 */
export const HARNESSES: string;
export const KATTIS_FILES: string;
export const SOLUTIONS: string;
/** The bundled CommonJS source of the command's subcommands. It is defined only in the build of the command. */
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
