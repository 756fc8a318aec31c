/** Returns the result of `call`, or rejects with the error from `timeout` if it takes longer than `milliseconds`. */
export async function withTimeout<T>(
  milliseconds: number,
  call: () => Promise<T>,
  timeout = (): Error => new Error("timed out"),
): Promise<T> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(timeout()), milliseconds);
  });
  try {
    return await Promise.race([call(), late]);
  } finally {
    clearTimeout(timer);
  }
}
