import { idOfInstance } from "../../core/id.ts";
import type { Instance } from "../../core/instance.ts";
import { errorImage, type ImageOptions, image } from "../../view/image.ts";
import type { Theme } from "../../view/palette.ts";
import type { App, AppContext } from "../context.ts";
import { POLICIES } from "../headers.ts";
import { MEDIA } from "../negotiation.ts";
import { parameter } from "../parameters.ts";
import { replyIfChanged } from "../reply.ts";
import { explanationFor } from "../solving.ts";
import { loadShare } from "../stored.ts";
import { readQueryInput } from "../upload.ts";

export function addPictureRoutes(app: App): void {
  app.get("/v1/plot.svg", async (c) => {
    const options = startPicture(c);
    const { instance } = readQueryInput(c);
    return replyWithPicture(c, await idOfInstance(instance), instance, options);
  });

  app.get("/s/:file{[^/]+\\.svg}", async (c) => {
    const options = startPicture(c);
    const id = c.req.param("file").replace(/\.svg$/, "");
    return replyWithPicture(c, id, await loadShare(c, id), options);
  });
}

/** From here on, an error is a picture too. */
function startPicture(c: AppContext): ImageOptions {
  let theme: Theme = "auto";
  c.header("Content-Security-Policy", POLICIES.picture);
  c.set("drawError", ({ message }) => ({ type: MEDIA.svg, body: errorImage(message, theme) }));
  theme = parameter(c, "theme") ?? theme;
  return { theme, view: parameter(c, "view") ?? "ride" };
}

function replyWithPicture(c: AppContext, id: string, instance: Instance, options: ImageOptions): Promise<Response> {
  return replyIfChanged(c, "picture", `${id}-${options.view}-${options.theme}`, () =>
    c.body(image(instance, explanationFor(c, instance), options), 200, { "Content-Type": MEDIA.svg }),
  );
}
