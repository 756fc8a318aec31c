# A shared cache that goes by Cloudflare's published rules: no host in the key, CDN-Cache-Control
# before Cache-Control, and two hours for a reply with neither.

sub vcl_hash {
  hash_data(req.url);
  return (lookup);
}

sub vcl_backend_response {
  if (beresp.http.CDN-Cache-Control ~ "max-age=") {
    set beresp.ttl = std.duration(regsub(beresp.http.CDN-Cache-Control, ".*max-age=(\d+).*", "\1s"), 0s);
  } else if (beresp.http.CDN-Cache-Control ~ "no-store" || beresp.http.Cache-Control ~ "no-store|no-cache") {
    set beresp.uncacheable = true;
  } else {
    set beresp.ttl = 2h;
  }
  return (deliver);
}
