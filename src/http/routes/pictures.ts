import { RailroadError } from "../../core/error.ts";
import type { Instance } from "../../core/instance.ts";
import type { Explanation } from "../../solver/solve.ts";
import { card, challengeCard, errorCard } from "../../view/card/card.ts";
import { pngOf } from "../../view/card/png.ts";
import { errorImage, IMAGE_WIDTHS, type ImageOptions, image } from "../../view/image.ts";
import type { App, AppContext } from "../context.ts";
import { explanationFor } from "../limits/solver-memory.ts";
import { DRAWING_WORK } from "../limits/work.ts";
import { MEDIA } from "../request/negotiation.ts";
import { parameter } from "../request/parameters.ts";
import { readQueryInput } from "../request/upload.ts";
import { POLICIES } from "../response/headers.ts";
import { etagMatches, replyIfChanged } from "../response/reply.ts";
import { loadShare, requireShare } from "../storage/stored-share.ts";

type Drawn = string | Promise<Uint8Array<ArrayBuffer>>;

interface PictureKind {
  extension: "svg" | "png";
  work: number;
  draw(instance: Instance, explanation: Explanation, options: ImageOptions): Drawn;
  drawError(detail: string, options: ImageOptions): Drawn;
}

const KINDS: PictureKind[] = [
  { extension: "svg", work: 0, draw: image, drawError: errorImage },
  {
    extension: "png",
    work: DRAWING_WORK.card,
    draw: (instance, explanation, { theme, view }) =>
      pngOf(view === "try" ? challengeCard(instance, theme) : card(instance, explanation, theme)),
    drawError: (detail, { theme }) => pngOf(errorCard(detail, theme)),
  },
];

export function addPictureRoutes(app: App): void {
  for (const kind of KINDS) {
    app.get(`/v1/plot.${kind.extension}`, (c) => replyWithPicture(c, kind, async () => readQueryInput(c).instance));

    app.get(`/s/:file{[^/]+\\.${kind.extension}}`, (c) => {
      const id = (c.req.param("file") ?? "").replace(/\.\w+$/, "");
      return replyWithPicture(c, kind, () => loadShare(c, id), id);
    });
  }
}

/**
 * Responds with an SVG or PNG picture of the input that `load` returns. `id` is given for an input that is stored on
 * the server. The input at a URL never changes, so a client with a cached picture gets a 304 without a call to `load`,
 * provided that the stored input has not been deleted.
 */
async function replyWithPicture(
  c: AppContext,
  kind: PictureKind,
  load: () => Promise<Instance>,
  id?: string,
): Promise<Response> {
  try {
    const options = startPicture(c, kind);
    const content = `${id ?? "link"}-${Object.values(options).join("-")}`;
    if (id !== undefined && etagMatches(c, content)) await requireShare(c, id);
    return await replyIfChanged(c, "oneHour", content, async () => {
      c.get("lease").spend(kind.work);
      const instance = await load();
      return c.body(await kind.draw(instance, explanationFor(c, instance), options), 200, {
        "Content-Type": MEDIA[kind.extension],
      });
    });
  } catch (error) {
    // The error will be drawn as a picture, because an <img> cannot show a text response. Count that drawing's CPU time
    // now: if it exceeds the Worker's limit, `spend` throws and the request is rerun in a Durable Object, which has
    // more.
    c.get("lease").spend(kind.work);
    throw error;
  }
}

/** Reads the picture's options from the query string, and makes any later error in this request render as a picture. */
function startPicture(c: AppContext, { extension, drawError }: PictureKind): ImageOptions {
  const options: ImageOptions = { theme: "auto", view: "ride", width: IMAGE_WIDTHS.usual };
  c.header("Content-Security-Policy", POLICIES.picture);
  c.set("drawError", ({ message }) => ({ type: MEDIA[extension], body: drawError(message, options) }));
  options.theme = parameter(c, "theme") ?? options.theme;
  const width = parameter(c, "width") ?? options.width;
  if (width < IMAGE_WIDTHS.least || width > IMAGE_WIDTHS.most) {
    const message = `width is ${width}. It must be from ${IMAGE_WIDTHS.least} to ${IMAGE_WIDTHS.most}.`;
    throw new RailroadError("bad-parameter", message, { path: "width" });
  }
  options.width = width;
  options.view = parameter(c, "view") ?? options.view;
  return options;
}
