// Inputs in every layout and spelling, most of them then damaged a little.

const SPELLINGS = [
  (speed) => `${speed}.0`,
  (speed) => `${speed},0`,
  (speed) => `${speed}.000`,
  (speed) => speed.toExponential(),
  (speed) => speed.toExponential(18),
  (speed) => `+${speed}`,
  (speed) => `00${speed}`,
  (speed) => `"${speed}"`,
  (speed) => ` ${speed} `,
  ...[",", ".", "'", " ", "\u202f"].map((mark) => (speed) => String(speed).replace(/\B(?=(\d{3})+$)/g, mark)),
];

const DAMAGE = [
  ...'0159  \n\n\r\t.,;"-+eE[]{}:\\xst\0\x1a\x0bé\u00a0\u200b\u3000\ufeff',
  ...[
    '""',
    "Total",
    "sum:",
    "grand totals",
    '"s":',
    '"t":1,',
    '"T":1,',
    "\\u0073",
    "null",
    "#",
    " // 1 2",
    "\n# a, b\n",
    "000",
    ",,",
    " ".repeat(17_000),
  ],
];

export function messyInput(random) {
  const pick = (list) => list[random(0, list.length - 1)];
  const speed = () => pick([1e9, 1e8, random(1, 9), random(1, 1e6), random(1, 1e9), 1000 * random(1, 999)]);
  const n = random(0, 99) === 0 ? 3000 : pick([3, 20, 70]);
  const sections = Array.from({ length: n }, () => [speed(), speed()]);
  const [end, space, mark] = [pick(["\n", "\r\n", "\r"]), pick([" ", "\t", "   ", " \u3000"]), pick([...",;\t "])];
  const spell = pick([String, pick(SPELLINGS)]);
  const note = () => pick(["x", "", '"a,b;c"', '"a""b"', `"a${end}b"`, "summit", '5" é', "123", ' "q" ', "1.5"]);
  const lines = (top, row) => [...top, ...sections.map(row), ""].join(end);
  const words = () => [n, ...sections.flat().map(spell)];
  const other = () => pick([true, { s: [1, {}] }, 'a"\né', [], -1.5e30]);
  const indent = pick([0, 2, "\t"]);
  const layouts = [
    () => lines([n], (pair) => pair.map(spell).join(space)),
    () => lines([`${n} 1`], (pair) => pair.map(spell).join(mark)),
    () => words().join(pick([space, end])),
    () => words().reduce((text, word) => text + word + pick([space, space, end, end + end]), ""),
    () => lines([], (pair) => pair.map(spell).join(mark) + pick(["", "", mark])),
    () => lines([["", "s", "t"].join(mark)], (pair, index) => [index, ...pair.map(spell)].join(mark)),
    () =>
      lines([["t", "note", "s", "z"].join(mark)], ([s, t]) =>
        (random(0, 15) > 0 ? [spell(t), note(), spell(s), note()] : ["", note(), "", '""']).join(mark),
      ),
    () =>
      JSON.stringify(
        { s: sections.map(([s]) => s), x: sections.map(other), t: sections.map(([, t]) => spell(t)) },
        null,
        indent,
      ),
    () => JSON.stringify(sections, null, indent),
    () => JSON.stringify({ sections: sections.map(([s, t], id) => ({ id, t, more: other(), s })) }, null, indent),
    () => `[${sections.map(([s, t]) => `{"s": ${spell(s)}, "t" : ${spell(t)}}`).join(", ")}]`,
    () =>
      JSON.stringify(
        sections.map(([s, t]) =>
          pick([
            { S: s, T: t },
            { s, T: t },
            { T: other(), s, t },
          ]),
        ),
        null,
        indent,
      ),
  ];
  let text = pick(layouts)();
  for (let edits = random(0, 2); edits > 0; edits--) {
    const at = random(0, text.length);
    text = text.slice(0, at) + pick(DAMAGE) + text.slice(at + random(0, 2));
  }
  return text;
}
