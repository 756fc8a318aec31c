// Inputs too large for a text box. The page's last few outlive a reload, in IndexedDB; an embed stores none.

import { withTimeout } from "../../core/with-timeout.ts";
import { IS_EMBED } from "../dom.ts";
import { newKey } from "./tab-storage.ts";

const MAX_SAVED_INPUTS = 8;
const STORE_TIMEOUT_MS = 2000;

const inMemory = new Map<string, Blob>();

/** Waits for IndexedDB, so that a reload just after the result is shown finds the file. */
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
  // A picked file is only a reference to the disk, where it may change. And a private WebKit window stores no Blob.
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
