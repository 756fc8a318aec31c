export const THEMES = ["auto", "light", "dark"] as const;
export type Theme = (typeof THEMES)[number];

/**
 * Every colour of the site and its images, as [light theme, dark theme]. `ink` is text and `paper` is the page's
 * background. In charts, `brake` is braking that every order of the sections needs, `join` is the extra braking that
 * connects them all into one ride, and `free` is a rise in speed between sections. A `-wash` colour is a background
 * tint of the colour that it is named after.
 */
export const PALETTE = {
  paper: ["#f6f4ef", "#12151b"],
  card: ["#ffffff", "#1b2029"],
  ink: ["#1c2330", "#e9ecf2"],
  muted: ["#5a6474", "#a0aabb"],
  rule: ["#e0ddd5", "#323a48"],
  section: ["#1d5fc2", "#7db1ff"],
  "section-wash": ["#eaf1fc", "#212e44"],
  brake: ["#b8430a", "#ffa05e"],
  "brake-wash": ["#fdebdc", "#40291b"],
  join: ["#7a35c4", "#cda4ff"],
  "join-wash": ["#f1e7fc", "#33254a"],
  free: ["#0b7a66", "#5fd6bd"],
  "free-wash": ["#dff3ee", "#17352f"],
  track: ["#46505f", "#c3cad6"],
  braking: ["#b8430a", "#ffa05e"],
  train: ["#d3222a", "#ff6b6b"],
  support: ["#cfd9e8", "#333f52"],
  "loop-0": ["#1d5fc2", "#7db1ff"],
  "loop-1": ["#c2187a", "#ff8cc6"],
  "loop-2": ["#7d6a00", "#e3cb4f"],
  "loop-3": ["#00778f", "#4fd3ee"],
  "loop-4": ["#3f7d12", "#9bdc62"],
  "loop-5": ["#7a4b2a", "#d7b08c"],
  "loop-6": ["#34307f", "#b3b6e8"],
  "loop-7": ["#a51d2d", "#ff8585"],
  "loop-8": ["#9a5b00", "#ffc266"],
  "loop-9": ["#8a2b8f", "#e79cec"],
  "loop-10": ["#0f6b3c", "#6ee0a0"],
  "loop-11": ["#4d5b6b", "#aebdcc"],
  "loop-12": ["#b03a48", "#f7a8b0"],
  "loop-13": ["#145a78", "#86c5e0"],
  "loop-14": ["#5c6b14", "#c3d46a"],
  "loop-15": ["#5a3fd0", "#a99bff"],
  "loop-16": ["#6e2340", "#dba0b8"],
  clear: ["transparent", "transparent"],
  good: ["#17703f", "#6fd79b"],
  bad: ["#b3261e", "#ff9d94"],
  "bad-wash": ["#fdeceb", "#3d2021"],
} as const;

export type Colour = keyof typeof PALETTE;

export const FONT = 'system-ui,-apple-system,"Segoe UI",Roboto,Inter,sans-serif';

/** The CSS selectors of the text that is shown in each colour. The `hljs-` classes come from the syntax highlighter. */
const WORDS: Partial<Record<Colour, string>> = {
  good: ".good",
  bad: ".bad",
  brake: ".forced,.hljs-number,.hljs-string",
  join: ".joining,.hljs-keyword",
  free: ".free,.hljs-type,.hljs-built_in",
  section: ".sections,.hljs-title",
};

export function paletteCss(): string {
  const colours = Object.entries(PALETTE).map(([name, [light, dark]]) => `--${name}:light-dark(${light},${dark});`);
  const words = Object.keys(PALETTE).map((name) => `${WORDS[name as Colour] ?? `b.${name}`}{color:var(--${name})}`);
  return `:root{${colours.join("")}--font:${FONT}}${words.join("")}`;
}
