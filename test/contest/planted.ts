// The right solution, with one mistake at a time.

import { readFileSync } from "node:fs";
import { changed, solution } from "./support.ts";

export const [RIGHT, SUBSETS] = [solution("right.cpp"), readFileSync("src/judge/kattis/subsets.cpp", "utf8")];
export const ENTRY = "long long plan_roller_coaster(std::vector<int> s, std::vector<int> t) {";
export const BY_SUBSETS = `${SUBSETS}\n${ENTRY} return s.size() > 16 ? -1 : by_subsets(s, t); }`;
export const ZERO_OR_NOT = changed(RIGHT, "return total;", "return total > 0;");

const SORT = "std::sort(gaps.begin(), gaps.end());";
const sortedBy = (key) =>
  `std::stable_sort(gaps.begin(), gaps.end(), [](auto a, auto b) { return ${key("a")} < ${key("b")}; });`;
const FIND =
  "static int find(int node) { return at.parent[node] == node ? node : at.parent[node] = find(at.parent[node]); }";

export const PLANTED = [
  ["a 32-bit product", "1LL * balance * width", "balance * width"],
  ["a 32-bit total", "long long total", "unsigned total"],
  ["a total in a float", "long long total", "float total"],
  ["a total modulo a prime", "return total;", "return total % 1000000007;"],
  ["a cap on the total", "return total;", "return std::min(total, 100000000000000LL);"],
  ["a 16-bit balance", "int balance", "short balance"],
  ["16-bit changes", "at.change[from]++,", "at.change[from] = (short)(at.change[from] + 1),"],
  ["a closing limit below the fastest exit", "s.push_back(1000000001)", "s.push_back(999999999)"],
  [
    "the highest limit as the closing one",
    "s.push_back(1000000001)",
    "s.push_back(*std::max_element(s.begin(), s.end()))",
  ],
  ["a closing exit of 2", "t.push_back(1)", "t.push_back(2)"],
  ["the slowest exit as the closing one", "t.push_back(1)", "t.push_back(*std::min_element(t.begin(), t.end()))"],
  ["no room for the closing section", "ROOM = 400002", "ROOM = 400000"],
  ["room for n speeds", "ROOM = 400002", "ROOM = 200005"],
  ["gaps in the order of speed", SORT, ""],
  ["gaps compared as floats", SORT, sortedBy((gap) => `(float)${gap}.first`)],
  ["gaps compared in 16 bits", SORT, sortedBy((gap) => `(${gap}.first & 65535)`)],
  ["a gap's index in 18 bits", "gaps.push_back({width, i})", "gaps.push_back({width, i & 262143})"],
  ["gaps of 1 taken as free", "if (balance != 0) unite", "if (balance != 0 || width == 1) unite"],
  ["free climbs that do not link", "if (balance != 0) unite", "if (balance > 0) unite"],
  ["braking that does not link", "if (balance != 0) unite", "if (balance < 0) unite"],
  ["sections that do not link", "    unite(from, to);", ""],
  ["a balance of 1 taken as free", "if (balance > 0) total", "if (balance > 1) total"],
  [
    "flat sections left out",
    "int n = s.size(),",
    "for (int i = s.size() - 1; i--;) if (s.size() < 99 && s[i] == t[i]) s[i] = t[i] = 1;\nint n = s.size(),",
  ],
  ["the cheapest gap never tried", SORT, `${SORT} if (gaps.size() > 9) gaps.erase(gaps.begin());`],
  ["the last gap never swept", "i + 1 < count", "i + 3 < count"],
  [
    "a stack of 100,000 calls",
    FIND,
    "static int find(int node, int depth = 0) { if (depth > 100000) __builtin_trap(); return at.parent[node] == node ? node : at.parent[node] = find(at.parent[node], depth + 1); }",
  ],
  ["no path compression", "at.parent[node] = find(at.parent[node])", "find(at.parent[node])", "2"],
  ["too small an infinity", "NEVER = 1e18", "NEVER = 1e10", "30", 11],
].map(([name, from, to, timeout = "30", most = 99]) => ({
  name,
  text: changed(from.startsWith("NEVER") ? BY_SUBSETS : RIGHT, from, to),
  timeout,
  most,
}));
