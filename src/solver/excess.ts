/** Computes `max(0, speed - limit)` without a branch, which the processor would mispredict about half the time. */
export function excess(speed: number, limit: number): number {
  const difference = (speed - limit) | 0;
  return difference & ~(difference >> 31);
}
