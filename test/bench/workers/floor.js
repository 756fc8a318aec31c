// The least that a Worker can do with a body: drain it, in the same chunks as Railroad.

export default {
  async fetch(request) {
    if (!request.body) return new Response("0\n");
    const reader = request.body.getReader({ mode: "byob" });
    let buffer = new ArrayBuffer(256 * 1024);
    for (;;) {
      const { done, value } = await reader.readAtLeast(64 * 1024, new Uint8Array(buffer));
      if (done) return new Response("0\n");
      buffer = value.buffer;
    }
  },
};
