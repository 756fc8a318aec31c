def plan_roller_coaster(s, t):
    s, t = s + [10**9], t + [1]
    sections = range(len(s))
    limits, exits = sorted(sections, key=s.__getitem__), sorted(sections, key=t.__getitem__)
    parent = list(sections)

    def find(node):
        while parent[node] != node:
            parent[node] = parent[parent[node]]
            node = parent[node]
        return node

    def unite(one, other):
        one, other = find(one), find(other)
        parent[one] = other
        return one != other

    for before, after in zip(exits, limits):
        unite(before, after)
    ranks = [(t[before], s[after]) for before, after in zip(exits, limits)]
    swaps = sorted((max(0, min(ranks[k + 1]) - max(ranks[k])), k) for k in sections[:-1])
    forced = sum(max(0, speed - limit) for speed, limit in ranks)
    return forced + sum(cost for cost, k in swaps if unite(exits[k], exits[k + 1]))
