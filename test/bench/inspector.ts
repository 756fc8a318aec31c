import { once } from "node:events";

/** Returns a function that gives the megabytes an isolate still holds after a full collection. */
export async function watchLiveMemory(inspectorUrl, name) {
  const socket = new WebSocket(`${inspectorUrl.replace("http", "ws")}/${name}`);
  await once(socket, "open");
  let lastId = 0;
  const call = (method) =>
    new Promise((resolve, reject) => {
      const id = ++lastId;
      socket.onmessage = ({ data }) => {
        const reply = JSON.parse(data);
        if (reply.id === id) reply.error ? reject(new Error(reply.error.message)) : resolve(reply.result);
      };
      socket.send(JSON.stringify({ id, method }));
    });
  return async () => {
    // A snapshot starts with a full collection.
    await call("HeapProfiler.takeHeapSnapshot");
    const { usedSize, embedderHeapUsedSize, backingStorageSize } = await call("Runtime.getHeapUsage");
    return (usedSize + embedderHeapUsedSize + backingStorageSize) / 1e6;
  };
}
