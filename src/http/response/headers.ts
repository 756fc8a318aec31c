// Middleware that adds CORS, security and default caching headers to every response, including errors and 304s.

import type { MiddlewareHandler } from "hono";
import { cors } from "hono/cors";
import { secureHeaders } from "hono/secure-headers";

const NOTHING = "default-src 'none'; base-uri 'none'";
const PAGE = `${NOTHING}; script-src 'self'; worker-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; form-action 'self'`;
const UNFRAMED = "frame-ancestors 'none'";

/**
 * The Content-Security-Policy for each kind of response. Embeds and pictures may be framed by any page, so they omit
 * `frame-ancestors`: even `frame-ancestors *` would block a page that was opened from a local file.
 */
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

/**
 * Middleware that adds security headers, without overwriting a Content-Security-Policy that a route has set.
 * X-Frame-Options is off, because the Content-Security-Policy already controls which pages may be framed.
 */
export const securityHeaders: MiddlewareHandler = secureHeaders({
  overwrite: false,
  contentSecurityPolicy: { defaultSrc: ["'none'"], baseUri: ["'none'"], frameAncestors: ["'none'"] },
  crossOriginResourcePolicy: "cross-origin",
  // A site that sets Cross-Origin-Embedder-Policy can only frame pages that also set it. Setting it here lets such
  // sites embed Railroad, and breaks nothing because Railroad's pages load nothing from other origins.
  crossOriginEmbedderPolicy: "require-corp",
  crossOriginOpenerPolicy: false,
  xFrameOptions: false,
  // `includeSubDomains` is left out, so that mounting Railroad in a site does not force HTTPS on its subdomains.
  strictTransportSecurity: "max-age=15552000",
});

/** Middleware that asks search engines not to index a response. It keeps shared inputs out of search results. */
export const noIndex: MiddlewareHandler = (c, next) => {
  c.header("X-Robots-Tag", "noindex");
  return next();
};

/**
 * Middleware that turns caching off for any response whose route set no caching headers. Without the headers,
 * Cloudflare's cache would store a 200 response for two hours.
 */
export const uncachedByDefault: MiddlewareHandler = async (c, next) => {
  await next();
  if (!c.res.headers.has("CDN-Cache-Control")) c.res.headers.set("CDN-Cache-Control", "no-store");
  if (!c.res.headers.has("Cache-Control")) c.res.headers.set("Cache-Control", "no-cache");
};
