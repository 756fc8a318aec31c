export const newKey = (): string => `${Date.now()}-${Math.random().toString(36).slice(2)}`;

/** Storage may be full, or closed to a frame. The page then keeps its state in memory. */
export function ignoringErrors<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

const inMemory = new Map<string, unknown>();

/** Keeps a value for as long as this tab is open, through Back and reload. */
export function saveInTab(key: string, value: object): void {
  inMemory.set(key, value);
  ignoringErrors(() => sessionStorage.setItem(`railroad:${key}`, JSON.stringify(value)));
}

export function loadFromTab<T>(key: string): T | undefined {
  return (inMemory.get(key) as T) ?? ignoringErrors(() => JSON.parse(sessionStorage.getItem(`railroad:${key}`) ?? ""));
}
