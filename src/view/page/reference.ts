// Renders the service's OpenAPI document as an HTML reference page.

import { type Markup, markup } from "../markup.ts";
import { type Frame, htmlDocument } from "./document.ts";
import { pathOf } from "./links.ts";

interface Schema {
  $ref?: string;
  type?: string | string[];
  description?: string;
  enum?: unknown[];
  default?: unknown;
  items?: Schema;
  anyOf?: Schema[];
  properties?: Record<string, Schema>;
  required?: string[];
}

interface Body {
  description?: string;
  content?: Record<string, { schema?: Schema; "x-also"?: string }>;
}

interface Operation {
  summary: string;
  description?: string;
  parameters?: { name: string; required?: boolean; description?: string; schema?: Schema }[];
  requestBody?: Body;
  responses: Record<string, Body & { headers?: Record<string, unknown> }>;
}

/** The subset of an OpenAPI 3.1 document that the API reference page displays. */
export interface ApiDocument {
  info: { title: string; description: string };
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, Schema> };
}

export function referencePage(frame: Frame, { info, paths, components }: ApiDocument): string {
  const routes = Object.entries(paths).map(([path, methods], index) => ({
    path,
    methods: Object.entries(methods),
    anchor: `route-${index}`,
  }));
  const main = markup`<main class="reference">
<h1>${info.title}</h1>
${info.description.split("\n\n").map((paragraph) => markup`<p>${prose(paragraph)}</p>`)}
<p>The same in OpenAPI 3.1: <a href="${pathOf(frame.root)}/openapi.json">openapi.json</a>.</p>
<nav class="card" aria-label="Routes"><ul>${routes.map(({ path, anchor, methods }) => markup`<li><a href="#${anchor}"><code>${path}</code></a> <span>${methods[0][1].summary}</span></li>`)}</ul></nav>
${routes.map(({ path, anchor, methods }) => markup`<div id="${anchor}">${methods.map(([method, operation]) => operationCard(method, path, operation))}</div>`)}
${Object.entries(components.schemas).map(([name, schema]) => schemaCard(name, schema))}
</main>`;
  return htmlDocument(
    frame,
    {
      url: `${frame.root}/docs`,
      title: info.title,
      description: "Every route of Railroad, with its parameters, responses and errors.",
    },
    main,
  );
}

function operationCard(
  method: string,
  path: string,
  { summary, description, parameters = [], requestBody, responses }: Operation,
): Markup {
  const parameterRows = parameters.map(({ name, required, description: meaning, schema = {} }) =>
    field(name, required, { ...schema, description: meaning ?? schema.description ?? "" }),
  );
  const responseRows = Object.entries(responses).map(([status, response]) => {
    // For an error status, show only the description. All errors have the same body, which the page describes once, as
    // the Problem schema.
    const text =
      Number(status) < 400
        ? bodyText(response, Object.keys(response.headers ?? {}))
        : prose(response.description ?? "");
    return markup`<dt><code>${status}</code></dt><dd>${text}</dd>`;
  });
  return markup`<section class="card">
<h2><span class="method">${method.toUpperCase()}</span> <code>${path}</code></h2>
<p>${summary}. ${prose(description ?? "")}</p>
${parameterRows.length > 0 && markup`<h3>Parameters</h3><dl>${parameterRows}</dl>`}
${requestBody && markup`<h3>Body</h3><p>${bodyText(requestBody)}</p>`}
<h3>Responses</h3><dl>${responseRows}</dl>
</section>`;
}

function schemaCard(name: string, { description = "", properties = {}, required = [] }: Schema): Markup {
  const fields = Object.entries(properties).map(([key, schema]) => field(key, required.includes(key), schema));
  return markup`<section class="card" id="${name}"><h2>${name}</h2><p>${prose(description)}</p>${fields.length > 0 && markup`<dl>${fields}</dl>`}</section>`;
}

function field(name: string, isRequired: boolean | undefined, schema: Schema): Markup {
  const fallback = schema.default === undefined ? "" : `, ${schema.default} by default`;
  return markup`<dt><code>${name}</code></dt><dd>${prose(schema.description ?? "")} <span class="note">${typeOf(schema)}${isRequired ? ", required" : fallback}</span></dd>`;
}

function bodyText({ description = "", content = {} }: Body, headers: string[] = []): Markup {
  const types = Object.entries(content).map(
    ([type, { schema, "x-also": also }], index) =>
      markup`${index > 0 && ", "}${type}${schema?.$ref && markup` (${typeOf(schema)})`}${also && `, ${also}`}`,
  );
  return markup`${prose(description)} <span class="note">${types}${headers.length > 0 && `; headers ${headers.join(", ")}`}</span>`;
}

function typeOf({ $ref, enum: values, anyOf, items, type, properties }: Schema): Markup {
  const name = $ref?.split("/").at(-1);
  if (name) return markup`<a href="#${name}">${name}</a>`;
  if (anyOf) return markup`${anyOf.map((option, index) => markup`${index > 0 && " or "}${typeOf(option)}`)}`;
  if (items) return markup`array of ${typeOf(items)}`;
  if (properties) return markup`{ ${Object.keys(properties).join(", ")} }`;
  return markup`${(values ?? [type].flat()).join(" | ")}`;
}

/**
 * Converts an OpenAPI description from Markdown to HTML. Only `code spans` are handled, because this service's
 * descriptions use no other Markdown.
 */
function prose(text: string): Markup[] {
  return text.split("`").map((part, index) => (index % 2 === 1 ? markup`<code>${part}</code>` : markup`${part}`));
}
