import { RailroadError } from "../../core/error.ts";
import { idOfInstance } from "../../core/id.ts";
import type { Instance } from "../../core/instance.ts";
import type { Explanation } from "../../solver/solve.ts";
import { card, errorCard } from "../../view/card/card.ts";
import { pngOf } from "../../view/card/png.ts";
import { errorImage, IMAGE_WIDTHS, type ImageOptions, image } from "../../view/image.ts";
import type { App, AppContext } from "../context.ts";
import { DRAWING } from "../limits/price.ts";
import { explanationFor } from "../limits/solver-memory.ts";
import { POLICIES } from "../reply/headers.ts";
import { replyIfChanged } from "../reply/reply.ts";
import { MEDIA } from "../request/negotiation.ts";
import { parameter } from "../request/parameters.ts";
import { readQueryInput } from "../request/upload.ts";
import { loadShare } from "../storage/stored-share.ts";

type Drawn = string | Promise<Uint8Array<ArrayBuffer>>;

interface PictureKind {
  ending: "svg" | "png";
  work: number;
  draw(instance: Instance, explanation: Explanation, options: ImageOptions): Drawn;
  drawError(detail: string, options: ImageOptions): Drawn;
}

const KINDS: PictureKind[] = [
  { ending: "svg", work: 0, draw: image, drawError: errorImage },
  {
    ending: "png",
    work: DRAWING.card,
    draw: (instance, explanation, { theme }) => pngOf(card(instance, explanation, theme)),
    drawError: (detail, { theme }) => pngOf(errorCard(detail, theme)),
  },
];

export function addPictureRoutes(app: App): void {
  for (const kind of KINDS) {
    app.get(`/v1/plot.${kind.ending}`, async (c) => {
      const options = startPicture(c, kind);
      const { instance } = readQueryInput(c);
      return replyWithPicture(c, kind, await idOfInstance(instance), instance, options);
    });

    app.get(`/s/:file{[^/]+\\.${kind.ending}}`, async (c) => {
      const options = startPicture(c, kind);
      const id = (c.req.param("file") ?? "").replace(/\.\w+$/, "");
      return replyWithPicture(c, kind, id, await loadShare(c, id), options);
    });
  }
}

/** From here on, an error is a picture too. */
function startPicture(c: AppContext, { ending, work, drawError }: PictureKind): ImageOptions {
  c.get("lease").spend(work);
  const options: ImageOptions = { theme: "auto", view: "ride", width: IMAGE_WIDTHS.usual };
  c.header("Content-Security-Policy", POLICIES.picture);
  c.set("drawError", ({ message }) => ({ type: MEDIA[ending], body: drawError(message, options) }));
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

function replyWithPicture(
  c: AppContext,
  kind: PictureKind,
  id: string,
  instance: Instance,
  options: ImageOptions,
): Promise<Response> {
  return replyIfChanged(c, "picture", `${id}-${Object.values(options).join("-")}`, async () =>
    c.body(await kind.draw(instance, explanationFor(c, instance), options), 200, {
      "Content-Type": MEDIA[kind.ending],
    }),
  );
}
