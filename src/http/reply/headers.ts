// CORS and security headers, for every reply, errors and 304s included.

import type { MiddlewareHandler } from "hono";
import { cors } from "hono/cors";
import { secureHeaders } from "hono/secure-headers";

const NOTHING = "default-src 'none'; base-uri 'none'";
const PAGE = `${NOTHING}; script-src 'self'; worker-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; form-action 'self'`;
const UNFRAMED = "frame-ancestors 'none'";

/** An embed and a picture name no ancestors: even `*` would shut out a page opened from a file. */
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

/** A route's own Content-Security-Policy stands; the policy says who may frame a page. */
export const secure: MiddlewareHandler = secureHeaders({
  overwrite: false,
  contentSecurityPolicy: { defaultSrc: ["'none'"], baseUri: ["'none'"], frameAncestors: ["'none'"] },
  crossOriginResourcePolicy: "cross-origin",
  // A site that sets this may frame only what does too. The pages load nothing from elsewhere.
  crossOriginEmbedderPolicy: "require-corp",
  crossOriginOpenerPolicy: false,
  xFrameOptions: false,
  // A mounted app must not bind its host's subdomains.
  strictTransportSecurity: "max-age=15552000",
});

/** A share is for those who were given its link. */
export const keepOutOfSearch: MiddlewareHandler = (c, next) => {
  c.header("X-Robots-Tag", "noindex");
  return next();
};

/** Cloudflare's cache would keep a 200 that has no rule for two hours. */
export const keepNothingUnasked: MiddlewareHandler = async (c, next) => {
  await next();
  if (!c.res.headers.has("CDN-Cache-Control")) c.res.headers.set("CDN-Cache-Control", "no-store");
  if (!c.res.headers.has("Cache-Control")) c.res.headers.set("Cache-Control", "no-cache");
};
