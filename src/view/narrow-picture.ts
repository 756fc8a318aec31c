/** A narrower picture for screens up to `media`, where the usual one's text would shrink too far. */
export const NARROW_PICTURE = { width: 360, media: "(max-width: 600px)" } as const;
