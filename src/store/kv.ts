/** The part of a KV namespace that Railroad uses. */
export interface Kv {
  get(key: string, type: "text"): Promise<string | null>;
  get(key: string, type: "arrayBuffer"): Promise<ArrayBuffer | null>;
  put(key: string, value: string | ArrayBuffer, options?: { expirationTtl: number }): Promise<void>;
}

export interface StreamingKv {
  get(key: string, type: "stream"): Promise<ReadableStream<Uint8Array> | null>;
}

/** Hears of a KV call that failed or brought back something unusable. */
export type Report = (event: string, cause?: unknown) => void;
