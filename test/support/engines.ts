// Debian's Firefox and WebKit, and Chromium, behind one small driver. Playwright drives only its own builds of the first two.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { userInfo } from "node:os";
import puppeteer from "puppeteer-core";
import { vi } from "vitest";
import { findChromium, findProgram } from "./programs.ts";

/** Every request but those to loopback goes to a port of this machine where nothing listens. */
const FIREFOX_OFFLINE = {
  "network.proxy.type": 1,
  ...Object.fromEntries(
    ["http", "ssl"].flatMap((kind) => [
      [`network.proxy.${kind}`, "127.0.0.1"],
      [`network.proxy.${kind}_port`, 9],
    ]),
  ),
  "network.proxy.failover_direct": false,
  "network.proxy.allow_bypass": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disablePrefetch": true,
  "network.trr.mode": 5,
  "dom.push.connection.enabled": false,
};
const CHROMIUM_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];

async function byPuppeteer(options) {
  const browser = await puppeteer.launch({ ...options, defaultViewport: { width: 1100, height: 900 } });
  let page = await browser.newPage();
  return {
    // Puppeteer loses track of a tab that Firefox has brought back from its back-forward cache.
    async renew() {
      await page.close();
      page = await browser.newPage();
    },
    open: (url) => page.goto(url),
    run: (work, ...values) => page.evaluate(work, ...values),
    click: (selector) => page.click(selector),
    async drag(from, ...through) {
      await page.mouse.move(...from);
      await page.mouse.down();
      for (const point of through) await page.mouse.move(...point);
      await page.mouse.up();
    },
    type: (text) => page.keyboard.type(text),
    async press(...keys) {
      for (const key of keys) await page.keyboard.down(key);
      for (const key of keys.toReversed()) await page.keyboard.up(key);
    },
    back: () => page.evaluate(() => history.back()),
    reload: () => page.reload(),
    close: () => browser.close(),
  };
}

const WEBDRIVER_KEYS = { Control: "\ue009", ArrowLeft: "\ue012", ArrowRight: "\ue014", "\n": "\ue007" };

async function webKit() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  const driver = spawn("xvfb-run", ["-a", findProgram("WebKitWebDriver"), `--port=${port}`], {
    detached: true,
    stdio: "ignore",
  });
  const call = async (path, body, method = body ? "POST" : "GET") => {
    const reply = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await reply.json();
    if (!reply.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  };
  await vi.waitFor(() => call("/status"), 30_000);
  const session = `/session/${(await call("/session", { capabilities: {} })).sessionId}`;
  const key = (type) => (name) => ({ type, value: WEBDRIVER_KEYS[name] ?? name });
  const act = (actions) => call(`${session}/actions`, { actions: [{ type: "key", id: "keys", actions }] });
  return {
    renew: () => call(`${session}/url`, { url: "about:blank" }),
    open: (url) => call(`${session}/url`, { url }),
    run: (work, ...args) => call(`${session}/execute/sync`, { script: `return (${work})(...arguments)`, args }),
    async click(value) {
      const [element] = Object.values(await call(`${session}/element`, { using: "css selector", value }));
      await call(`${session}/element/${element}/click`, {});
    },
    drag(...points) {
      const [from, ...through] = points.map(([x, y]) => ({ type: "pointerMove", x, y }));
      const actions = [from, { type: "pointerDown", button: 0 }, ...through, { type: "pointerUp", button: 0 }];
      return call(`${session}/actions`, { actions: [{ type: "pointer", id: "mouse", actions }] });
    },
    type: (text) => act([...text].flatMap((name) => [key("keyDown")(name), key("keyUp")(name)])),
    press: (...keys) => act([...keys.map(key("keyDown")), ...keys.toReversed().map(key("keyUp"))]),
    // The driver's Back waits for the page. After history.back(), a script sent to the page that is leaving may hang.
    back: () => call(`${session}/back`, {}),
    reload: () => call(`${session}/refresh`, {}),
    close: () => call(session, undefined, "DELETE").finally(() => process.kill(-driver.pid)),
  };
}

export const ENGINES = {
  Chromium: () => byPuppeteer({ executablePath: findChromium(), args: CHROMIUM_FLAGS }),
  Firefox: () =>
    byPuppeteer({
      browser: "firefox",
      executablePath: findProgram("firefox", "firefox-esr"),
      extraPrefsFirefox: FIREFOX_OFFLINE,
      // Firefox refuses to run as root with a HOME that another user owns, as in a GitHub Actions container.
      env: { ...process.env, HOME: userInfo().homedir },
    }),
  WebKit: webKit,
};
