// Compiled against the types that openapi-typescript makes of the running service's description.

import createClient from "openapi-fetch";
import type { paths } from "./api.d.ts";

export async function useApi(baseUrl: string): Promise<unknown[]> {
  const api = createClient<paths>({ baseUrl });
  const generated = await api.GET("/v1/generate", {
    params: { query: { family: "almost-zero", n: 9, format: "json" } },
  });
  if (!generated.data) throw new Error(generated.error?.detail);
  const body = generated.data;
  const solved = await api.POST("/v1/solve", { params: { query: { plan: true } }, body });
  const wrapped = await api.POST("/v1/solve", { body: { input: body } });
  const listed = await api.GET("/v1/solve", { params: { query: { s: "1,4,5,6", t: "7,3,8,6" } } });
  const checked = await api.POST("/v1/check", { body: { input: body, answer: "2" } });
  const shared = await api.POST("/v1/shares", { body });
  const sharedText = await api.POST("/v1/shares", { body: { input: "2\n1 7\n4 3\n" } });
  const stored = await api.GET("/s/{id}.json", { params: { path: { id: shared.data?.id ?? "" } } });
  const refused = await api.POST("/v1/solve", { body: { s: [0], t: [1] } });
  const answers: (string | undefined)[] = [solved, listed, stored, wrapped, sharedText].map(({ data }) => data?.answer);
  return [...answers, solved.data?.plan?.order.length, checked.data?.verdict, refused.error?.code];
}
