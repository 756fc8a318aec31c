import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { decodeShare } from "../../src/store/share-format.ts";
import format1 from "../fixtures/share-format-1.bin?inline";
import { latin1 } from "../support/bytes.ts";
import { send, share } from "../support/requests.ts";

// What a released version stored. Every later one must open it: change neither the fixture nor these values.
const ID = "f42ea90724a621cc290df781d66a1174";
const TEXT = "5\n1 7\n4 3\n5 8\n6 6\n1000000000 305419896\n";
const STORED = latin1(atob(format1.split(",")[1]));

test("format 1 opens in every view", async () => {
  await env.SHARES.put(`share:${ID}`, STORED);
  expect((await send(`/s/${ID}.txt`)).text).toBe(TEXT);
  expect((await send(`/s/${ID}.json`)).json).toMatchObject({ id: ID, n: 5, answer: "3" });
  for (const path of [`/s/${ID}`, `/s/${ID}.svg`, `/embed/${ID}`])
    expect((await send(path)).text).toContain("3 m of track for 5 sections");
});

test("format 1 is what is written", async () => {
  await share(TEXT);
  expect(new Uint8Array(await env.SHARES.get(`share:${ID}`, "arrayBuffer"))).toEqual(STORED);
});

test("another version or a broken length is not decoded", () => {
  for (const bytes of [STORED.with(3, 2), STORED.slice(0, -1), new Uint8Array(0)])
    expect(decodeShare(bytes.buffer)).toBeUndefined();
});
