def plan_roller_coaster(s: list, t: list) -> int:
    # Add the closing section. No exit speed is above its limit.
    s = s + [10**9]
    t = t + [1]
    speeds = sorted(set(s + t))
    rank = {speed: i for i, speed in enumerate(speeds)}

    # A union-find over the indexes of the sorted, distinct speeds.
    parent = list(range(len(speeds)))

    def find(i: int) -> int:
        while parent[i] != i:
            parent[i] = parent[parent[i]]
            i = parent[i]
        return i

    def unite(i: int, j: int) -> bool:
        a, b = find(i), find(j)
        parent[a] = b
        return a != b

    # change[i] is how much the balance changes at speeds[i].
    change = [0] * len(speeds)
    for limit, exit_speed in zip(s, t):
        start, end = rank[limit], rank[exit_speed]
        change[start] += 1
        change[end] -= 1
        unite(start, end)

    total = balance = 0
    gaps = []
    for i in range(len(speeds) - 1):
        width = speeds[i + 1] - speeds[i]
        balance += change[i]
        if balance > 0:
            total += balance * width  # forced track
        if balance != 0:
            unite(i, i + 1)  # track or a free climb crosses this gap
        else:
            gaps.append((width, i))

    # Kruskal's algorithm: join the loops across the narrowest gaps.
    for width, i in sorted(gaps):
        if unite(i, i + 1):
            total += width  # joining
    return total
