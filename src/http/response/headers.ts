// CORS and security headers, for every reply, errors and 304s included.

import type { MiddlewareHandler } from "hono";
import { cors } from "hono/cors";
import { secureHeaders } from "hono/secure-headers";

const NOTHING = "default-src 'none'; base-uri 'none'";
const PAGE = `${NOTHING}; script-src 'self'; worker-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; form-action 'self'`;
const UNFRAMED = "frame-ancestors 'none'";

/** Embeds and pictures have no frame-ancestors: even `*` would shut out a page that is opened from a file. */
export const POLICIES = {
  page: `${PAGE}; ${UNFRAMED}`,
  embed: PAGE,
  picture: `${NOTHING}; style-src 'unsafe-inline'`,
} as const;

export const allowAnyOrigin: MiddlewareHandler = cors({
  allowMethods: ["GET", "HEAD", "POST", "PUT"],
  exposeHeaders: [
    "Allow",
    "ETag",
    "Location",
    "Retry-After",
    "X-Cache",
    "X-Error-Code",
    "X-Input-Id",
    "X-Ran-At",
    "X-Warnings",
  ],
  maxAge: 86_400,
});

/** Keeps a route's own Content-Security-Policy. That policy, not X-Frame-Options, says who may frame a page. */
export const securityHeaders: MiddlewareHandler = secureHeaders({
  overwrite: false,
  contentSecurityPolicy: { defaultSrc: ["'none'"], baseUri: ["'none'"], frameAncestors: ["'none'"] },
  crossOriginResourcePolicy: "cross-origin",
  // With COEP a site may frame only pages that set it too. These pages load nothing from elsewhere.
  crossOriginEmbedderPolicy: "require-corp",
  crossOriginOpenerPolicy: false,
  xFrameOptions: false,
  // No includeSubDomains: a mounted app must not force https on its host's subdomains.
  strictTransportSecurity: "max-age=15552000",
});

/** Asks search engines to leave a share out: it is for those who were given its link. */
export const noIndex: MiddlewareHandler = (c, next) => {
  c.header("X-Robots-Tag", "noindex");
  return next();
};

/** Marks a reply with no Cache-Control as no-store. Cloudflare's cache would keep such a 200 for two hours. */
export const uncachedByDefault: MiddlewareHandler = async (c, next) => {
  await next();
  if (!c.res.headers.has("CDN-Cache-Control")) c.res.headers.set("CDN-Cache-Control", "no-store");
  if (!c.res.headers.has("Cache-Control")) c.res.headers.set("Cache-Control", "no-cache");
};
