// Solutions that share nothing with the solver. A coaster here is an array of [s, t].

/** From the statement: every order, with the least track that each needs. */
export function bruteForce(sections) {
  const best = (speed, left) =>
    left.length === 0
      ? 0
      : Math.min(...left.map(([s, t], index) => Math.max(0, speed - s) + best(t, left.toSpliced(index, 1))));
  return BigInt(best(1, sections));
}

/** A sweep over the speed axis. Returns the two parts of the answer. */
export function sweep(sections) {
  const all = [...sections, [Number.POSITIVE_INFINITY, 1]];
  const sorted = new Float64Array(2 * all.length).map((_, index) => all[index >> 1][index % 2]).sort();
  const speeds = sorted.filter((speed, index) => speed !== sorted[index - 1]);
  const indexOf = (speed) => {
    let [low, high] = [0, speeds.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (speeds[middle] < speed) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  const parent = new Int32Array(speeds.length).map((_, index) => index);
  const find = (start) => {
    let node = start;
    while (parent[node] !== node) node = parent[node] = parent[parent[node]];
    return node;
  };
  const unite = (a, b) => {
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
  const gaps = [];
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

/** The plan's total track, or `undefined` if the statement does not allow it. */
export function rideByTheRules(sections, { order, tracks }) {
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
