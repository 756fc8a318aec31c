/**
 * The width in pixels of the SVG picture that is drawn for phones, and the media query for the screens that get it.
 * The default picture is about twice as wide, so scaling it down to a phone would make its text too small to read.
 */
export const NARROW_PICTURE = { width: 360, media: "(max-width: 600px)" } as const;
