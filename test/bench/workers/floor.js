// The least that a Worker can do with a body: drain it, in the same chunks as Railroad. It also stands for a
// Durable Object in another process, so that only the Worker is measured.

export default {
  async fetch(request) {
    const reply = new Response("0\n", { headers: { "X-Ran-At": "object" } });
    if (!request.body) return reply;
    const reader = request.body.getReader({ mode: "byob" });
    let buffer = new ArrayBuffer(256 * 1024);
    for (;;) {
      const { done, value } = await reader.readAtLeast(64 * 1024, new Uint8Array(buffer));
      if (done) return reply;
      buffer = value.buffer;
    }
  },
};
