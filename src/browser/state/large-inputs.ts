// Storage for inputs that are too large for the text box. The full page saves the most recent ones in IndexedDB, so
// that they survive a reload. An embedded iframe keeps them in memory only.

import { withTimeout } from "../../core/with-timeout.ts";
import { IS_EMBED } from "../dom.ts";
import { newKey } from "./tab-storage.ts";

const MAX_SAVED_INPUTS = 8;
const STORE_TIMEOUT_MS = 2000;

const inMemory = new Map<string, Blob>();

/**
 * Saves a large input and returns the key for loading it again. The function waits until IndexedDB has finished
 * writing, so that the input is found even if the user reloads immediately.
 */
export async function saveLargeInput(file: Blob): Promise<string> {
  const key = newKey();
  inMemory.set(key, file);
  if (!IS_EMBED) await withTimeout(STORE_TIMEOUT_MS, () => storeFile(key, file)).catch(() => {});
  return key;
}

export async function loadLargeInput(key: string): Promise<Blob> {
  const file = inMemory.get(key) ?? (await readFile(key).catch(() => undefined));
  if (file) return file;
  throw new Error("This browser no longer holds the whole input. Open its file again.");
}

async function storeFile(key: string, file: Blob): Promise<void> {
  // Store a copy of the file's bytes and not the Blob. A File object only refers to a file on disk, which may change,
  // and WebKit cannot store a Blob in a private window.
  const copy = await file.arrayBuffer();
  const store = await fileStore("readwrite");
  store.put(copy, key);
  for (const old of (await resultOf(store.getAllKeys())).slice(0, -MAX_SAVED_INPUTS)) store.delete(old);
  await new Promise((resolve) => store.transaction.addEventListener("complete", resolve));
}

async function readFile(key: string): Promise<Blob | undefined> {
  const stored: BlobPart | undefined = await resultOf((await fileStore("readonly")).get(key));
  return stored === undefined ? undefined : new Blob([stored]);
}

async function fileStore(mode: IDBTransactionMode): Promise<IDBObjectStore> {
  const opening = indexedDB.open("railroad");
  opening.onupgradeneeded = () => opening.result.createObjectStore("files");
  return (await resultOf(opening)).transaction("files", mode).objectStore("files");
}

function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}
