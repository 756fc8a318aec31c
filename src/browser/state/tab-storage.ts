// Saves small values for the lifetime of the browser tab, in sessionStorage with a copy in memory.

export const newKey = (): string => `${Date.now()}-${Math.random().toString(36).slice(2)}`;

/**
 * Runs `work` and returns its result, or undefined if it throws. Use it for browser storage and history calls, which
 * throw when storage is full or is blocked in an iframe. The page must keep working in those cases.
 */
export function ignoringErrors<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

const inMemory = new Map<string, unknown>();

/** Saves a value until the browser tab is closed. The value survives a reload and the Back button. */
export function saveInTab(key: string, value: object): void {
  inMemory.set(key, value);
  ignoringErrors(() => sessionStorage.setItem(`railroad:${key}`, JSON.stringify(value)));
}

export function loadFromTab<T>(key: string): T | undefined {
  return (inMemory.get(key) as T) ?? ignoringErrors(() => JSON.parse(sessionStorage.getItem(`railroad:${key}`) ?? ""));
}
