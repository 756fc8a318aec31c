import type { RailroadError } from "../../core/error.ts";
import { ID_PATTERN, idOfInstance } from "../../core/id.ts";
import type { Instance } from "../../core/instance.ts";
import { LIST_NAME, readLists } from "../../input/numbers/lists.ts";
import { listsQuery, toGraderText } from "../../output/instance.ts";
import { joinsThatMatter } from "../../view/chart/merging.ts";
import { STATEMENT_EXAMPLE } from "../../view/examples.ts";
import { type CoasterPage, coasterPage } from "../../view/page/coaster.ts";
import type { Frame } from "../../view/page/document.ts";
import { draftOf, draftOfLists } from "../../view/page/editor.ts";
import { pageView, type View, withQuery } from "../../view/page/links.ts";
import { noticePage, pendingSharePage } from "../../view/page/notice.ts";
import type { App, AppContext } from "../context.ts";
import { explanationFor } from "../limits/solver-memory.ts";
import { DRAWING_WORK } from "../limits/work.ts";
import { dropTracking } from "../request/address.ts";
import { isBrowser, MEDIA } from "../request/negotiation.ts";
import { flagOf, parameter, validParameter } from "../request/parameters.ts";
import { readQueryInput } from "../request/upload.ts";
import { POLICIES } from "../response/headers.ts";
import { replyIfChanged, rootOf } from "../response/reply.ts";
import { loadShare } from "../storage/stored-share.ts";

type ErrorPage = (frame: Frame, error: RailroadError) => string;

export function addPageRoutes(app: App): void {
  app.get("/", (c) => replyWithQueryPage(c, false));
  app.get("/embed", (c) => replyWithQueryPage(c, true));
  app.get("/s/:id", (c) => replyWithSharePage(c, c.req.param("id"), false));
  app.get("/embed/:id", (c) => replyWithSharePage(c, c.req.param("id"), true));
}

/**
 * Makes the 404 error for an unknown URL an HTML page if the client is a browser. Other clients get the API's usual
 * error.
 */
export function drawErrorsForBrowser(c: AppContext): void {
  c.header("Vary", "Accept");
  if (isBrowser(c))
    drawErrorsAs(c, { root: c.env.root }, (frame, { message }) => noticePage(frame, "There is no such page", message));
}

async function replyWithQueryPage(c: AppContext, isEmbed: boolean): Promise<Response> {
  const dropped = dropTracking(c.env.query);
  const listed = [...c.env.query].filter(([name]) => LIST_NAME.test(name));
  const isFront = listed.length === 0;
  const frame = startPage(c, isEmbed, (errorFrame, { message }) => {
    const [s, t] = ["s", "t"].map((side) => listed.flatMap(([name, value]) => (name[0] === side ? value : [])).join());
    const address = { query: String(new URLSearchParams(listed)) };
    const display = { view: shownView(isEmbed, validParameter(c.env.query, "view")) };
    return coasterPage(errorFrame, {
      draft: draftOfLists(isFront ? STATEMENT_EXAMPLE : { s, t }),
      address,
      display,
      error: message,
    });
  });
  const { instance, warnings } = isFront ? readLists(STATEMENT_EXAMPLE) : readQueryInput(c);
  const flag = flagOf(parameter(c, "flag"));
  const content = {
    draft: { text: toGraderText(instance, flag) },
    address: { query: listsQuery(instance), flag },
    isFront,
    warnings: [...dropped, ...warnings],
  };
  return replyWithPage(c, frame, await idOfInstance(instance), instance, content);
}

async function replyWithSharePage(c: AppContext, id: string, isEmbed: boolean): Promise<Response> {
  const frame = startPage(c, isEmbed, (errorFrame, { code, message }) =>
    code === "not-found" && ID_PATTERN.test(id)
      ? pendingSharePage(errorFrame, id)
      : noticePage(errorFrame, "This link does not open", message),
  );
  const [instance, flag] = [await loadShare(c, id), flagOf(parameter(c, "flag"))];
  return replyWithPage(c, frame, id, instance, {
    draft: draftOf(instance, "Shared input", flag),
    address: { id, flag },
  });
}

function shownView(isEmbed: boolean | undefined, asked: View | undefined): View | undefined {
  return isEmbed ? (asked ?? "ride") : pageView(asked);
}

/**
 * Sets the response up as an HTML page, and returns the settings for rendering it. Any error that the route throws
 * after this call is rendered as HTML by `errorPage`.
 */
function startPage(c: AppContext, isEmbed: boolean, errorPage: ErrorPage): Frame {
  const frame: Frame = { root: rootOf(c), isEmbed };
  drawErrorsAs(c, frame, errorPage);
  frame.theme = parameter(c, "theme");
  return frame;
}

function drawErrorsAs(c: AppContext, frame: Frame, errorPage: ErrorPage): void {
  c.header("Content-Security-Policy", frame.isEmbed ? POLICIES.embed : POLICIES.page);
  c.set("drawError", (error) => ({ type: MEDIA.html, body: errorPage(frame, error) }));
}

function replyWithPage(
  c: AppContext,
  frame: Frame,
  id: string,
  instance: Instance,
  content: CoasterPage,
): Promise<Response> {
  const { query, flag } = content.address;
  const display = {
    view: shownView(frame.isEmbed, frame.isEmbed ? parameter(c, "view") : validParameter(c.env.query, "view")),
    step: parameter(c, "step"),
    page: parameter(c, "page"),
    query: withQuery("", query, { flag, theme: frame.theme }).slice(1),
  };
  return replyIfChanged(c, "revalidate", `${id}-${frame.isEmbed ? "embed" : "page"}`, () => {
    c.get("lease").spend(DRAWING_WORK.page);
    const solved = { instance, explanation: explanationFor(c, instance) };
    const { detail } = solved.explanation.proof;
    if (detail) c.get("lease").spend(DRAWING_WORK.join * joinsThatMatter(detail) * instance.n);
    return c.body(coasterPage(frame, { ...content, solved, display }), 200, { "Content-Type": MEDIA.html });
  });
}
