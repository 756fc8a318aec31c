// A slow, simple solver and plan checker that share no code with src/solver. `npm run verify` and the tests compare
// the real solver's answers with these.

/** One section of the roller coaster: the highest speed at which the train may enter it, and the speed it leaves at. */
export type Section = [limit: number, exit: number];

/**
 * Computes the least total length of braking track, as the sum of two parts. `forced` is the braking that every order
 * needs, because the sections raise the train's speed through some ranges more often than they lower it. `joining` is
 * the extra track that links all the sections into a single ride, found with a minimum spanning tree.
 */
export function sweep(sections: Section[]): { forced: bigint; joining: bigint; answer: bigint } {
  const all = [...sections, [Number.POSITIVE_INFINITY, 1]];
  const sorted = new Float64Array(2 * all.length).map((_, index) => all[index >> 1][index % 2]).sort();
  const speeds = sorted.filter((speed, index) => speed !== sorted[index - 1]);
  const indexOf = (speed: number): number => {
    let [low, high] = [0, speeds.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (speeds[middle] < speed) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  const parent = new Int32Array(speeds.length).map((_, index) => index);
  const find = (start: number): number => {
    let node = start;
    while (parent[node] !== node) node = parent[node] = parent[parent[node]];
    return node;
  };
  const unite = (a: number, b: number): boolean => {
    const [x, y] = [find(a), find(b)];
    parent[x] = y;
    return x !== y;
  };
  const change = new Int32Array(speeds.length);
  for (const [s, t] of all) {
    const [from, to] = [indexOf(s), indexOf(t)];
    change[from]++;
    change[to]--;
    unite(from, to);
  }
  let [forced, joining, balance] = [0n, 0n, 0];
  const gaps: [width: number, index: number][] = [];
  for (let index = 0; index + 1 < speeds.length; index++) {
    const width = speeds[index + 1] - speeds[index];
    balance += change[index];
    if (balance > 0) forced += BigInt(balance) * BigInt(width);
    if (balance === 0) gaps.push([width, index]);
    else unite(index, index + 1);
  }
  for (const [width, index] of gaps.sort((a, b) => a[0] - b[0])) if (unite(index, index + 1)) joining += BigInt(width);
  return { forced, joining, answer: forced + joining };
}

/**
 * Simulates the train riding the sections in `order`, with the given lengths of track between them. Returns the total
 * length of track, or `undefined` if the ride breaks a rule of the problem statement.
 */
export function rideByTheRules(
  sections: Section[],
  { order, tracks }: { order: number[]; tracks: number[] },
): bigint | undefined {
  if (order.length !== sections.length || new Set(order).size !== order.length) return undefined;
  if (tracks.length !== sections.length - 1) return undefined;
  let [speed, total] = [1, 0n];
  for (const [step, section] of [...order].entries()) {
    const track = tracks[step] ?? 0;
    if (!sections[section] || speed < 1 || speed > sections[section][0] || track < 0) return undefined;
    speed = sections[section][1] - track;
    total += BigInt(track);
  }
  return total;
}
