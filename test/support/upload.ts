import { request } from "node:http";

/** A chunked POST on a connection of its own, which the caller writes to, ends or drops. */
export function openUpload(url, headers = {}) {
  const upload = request(url, { method: "POST", headers, agent: false });
  const reply = new Promise((resolve) => {
    upload.on("error", (error) => resolve({ error }));
    upload.on("response", async (response) => {
      const text = await response.toArray().then((chunks) => Buffer.concat(chunks).toString(), String);
      resolve({ status: response.statusCode, headers: response.headers, text });
    });
  });
  const write = (bytes) => new Promise((resolve) => upload.write(bytes, resolve));
  return { write, reply, end: (bytes) => upload.end(bytes), drop: () => upload.destroy() };
}
