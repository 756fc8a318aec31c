import { BASE, byId } from "../dom.ts";

/**
 * How long to wait before each new request for a shared input that was not found. Cloudflare KV can cache a "not found"
 * for about a minute, so the delays add up to about two minutes.
 */
const RETRY_DELAYS_SECONDS = [1, 2, 3, 4, 5, 10, 10, 10, 15, 20, 20, 20];

/** Polls the server for the shared input with this id, and reloads the page as soon as the input exists. */
export async function reloadWhenVisible(id: string): Promise<void> {
  for (const seconds of RETRY_DELAYS_SECONDS) {
    await new Promise((resolve) => setTimeout(resolve, 1000 * seconds));
    const response = await fetch(`${BASE}/s/${id}.txt`, { method: "HEAD" }).catch(() => undefined);
    if (response?.ok) return location.reload();
  }
  byId("waiting").textContent =
    "The input was not found. The link is probably mistyped, or the stored input was removed. Reload to try again.";
}
