export const THEMES = ["auto", "light", "dark"] as const;
export type Theme = (typeof THEMES)[number];

/** Every colour of pages and pictures, as [light, dark]. Blue is a section, green a free climb, orange forced track, violet joining track. */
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
  clear: ["transparent", "transparent"],
  good: ["#17703f", "#6fd79b"],
  bad: ["#b3261e", "#ff9d94"],
  "bad-wash": ["#fdeceb", "#3d2021"],
} as const;

export type Colour = keyof typeof PALETTE;

export const FONT = 'system-ui,-apple-system,"Segoe UI",Roboto,Inter,sans-serif';

export function paletteCss(): string {
  const colours = Object.entries(PALETTE).map(([name, [light, dark]]) => `--${name}:light-dark(${light},${dark});`);
  return `:root{${colours.join("")}--font:${FONT}}`;
}
