import { reset } from "cloudflare:test";
import { afterEach } from "vitest";

// KV and the rate counters would otherwise last from test to test.
afterEach(reset);
