/** `max(0, speed - limit)` with no branch: on real inputs the processor would mispredict half of them. */
export function excess(speed: number, limit: number): number {
  const difference = (speed - limit) | 0;
  return difference & ~(difference >> 31);
}
