import type { RailroadError } from "../../core/error.ts";
import { ID_PATTERN, idOfInstance } from "../../core/id.ts";
import type { Instance } from "../../core/instance.ts";
import { readLists } from "../../input/lists.ts";
import { listsQuery, toGraderText } from "../../output/instance.ts";
import { STATEMENT_EXAMPLE } from "../../view/examples.ts";
import { type CoasterPage, coasterPage } from "../../view/page/coaster.ts";
import type { Frame } from "../../view/page/document.ts";
import { draftOf, draftOfLists } from "../../view/page/editor.ts";
import { awaitedSharePage, noticePage } from "../../view/page/notice.ts";
import { type App, type AppContext } from "../context.ts";
import { POLICIES } from "../headers.ts";
import { MEDIA } from "../negotiation.ts";
import { parameter } from "../parameters.ts";
import { replyIfChanged } from "../reply.ts";
import { explanationFor } from "../solving.ts";
import { loadShare } from "../stored.ts";
import { readQueryInput } from "../upload.ts";

export function addPageRoutes(app: App): void {
  app.get("/", (c) => replyWithQueryPage(c, false));
  app.get("/embed", (c) => replyWithQueryPage(c, true));
  app.get("/s/:id", (c) => replyWithSharePage(c, c.req.param("id"), false));
  app.get("/embed/:id", (c) => replyWithSharePage(c, c.req.param("id"), true));
}

async function replyWithQueryPage(c: AppContext, isEmbed: boolean): Promise<Response> {
  const { s, t } = Object.fromEntries(c.env.query);
  const isFront = s === undefined && t === undefined;
  const lists = isFront ? STATEMENT_EXAMPLE : { s: s ?? "", t: t ?? "" };
  const frame = startPage(c, isEmbed, (errorFrame, { message }) =>
    coasterPage(errorFrame, {
      draft: draftOfLists(lists),
      address: { query: String(new URLSearchParams(lists)) },
      error: message,
    }),
  );
  const { instance } = isFront ? readLists(lists) : readQueryInput(c);
  const content = { draft: { text: toGraderText(instance) }, address: { query: listsQuery(instance) }, isFront };
  return replyWithPage(c, frame, await idOfInstance(instance), instance, content);
}

async function replyWithSharePage(c: AppContext, id: string, isEmbed: boolean): Promise<Response> {
  const frame = startPage(c, isEmbed, (errorFrame, { code, message }) =>
    code === "not-found" && ID_PATTERN.test(id)
      ? awaitedSharePage(errorFrame, id)
      : noticePage(errorFrame, "This link does not open", message),
  );
  const instance = await loadShare(c, id);
  return replyWithPage(c, frame, id, instance, { draft: draftOf(instance, "Shared input"), address: { id } });
}

/** From here on, an error is a page too. */
function startPage(c: AppContext, isEmbed: boolean, errorPage: (frame: Frame, error: RailroadError) => string): Frame {
  const frame: Frame = { root: c.env.root, isEmbed };
  c.header("Content-Security-Policy", isEmbed ? POLICIES.embed : POLICIES.page);
  c.set("drawError", (error) => ({ type: MEDIA.html, body: errorPage(frame, error) }));
  frame.theme = parameter(c, "theme");
  return frame;
}

function replyWithPage(
  c: AppContext,
  frame: Frame,
  id: string,
  instance: Instance,
  content: CoasterPage,
): Promise<Response> {
  const page = parameter(c, "page");
  return replyIfChanged(c, "page", `${id}-${frame.isEmbed ? "embed" : "page"}`, () => {
    const solved = { instance, explanation: explanationFor(c, instance) };
    return c.body(coasterPage(frame, { ...content, solved, page }), 200, { "Content-Type": MEDIA.html });
  });
}
export function drawErrorsForBrowser(_c: AppContext): void {}
