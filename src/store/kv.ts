/** The methods of a Cloudflare KV namespace that Railroad uses, declared here to avoid depending on Workers' types. */
export interface Kv {
  get(key: string, type: "text"): Promise<string | null>;
  get(key: string, type: "arrayBuffer"): Promise<ArrayBuffer | null>;
  put(key: string, value: string | ArrayBuffer, options?: { expirationTtl: number }): Promise<void>;
}

export interface StreamingKv {
  get(key: string, type: "stream"): Promise<ReadableStream<Uint8Array> | null>;
}

/** A callback that logs a storage problem: a KV call that failed, or that returned corrupt data. */
export type Report = (event: string, cause?: unknown) => void;
