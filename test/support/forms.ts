// An array of [s, t], written in each of the ways that large inputs come.

import { listsOf, textOf } from "./coasters.ts";

const rows = (top, sections, row, end = "\n") => [top, ...sections.map(row), ""].join(end);
const records = (sections) => sections.map(([s, t]) => ({ s, t }));
const padded = (speed) => String(speed).padStart(12);

export const TEXT_FORMS = {
  "grader text": textOf,
  "padded columns, CRLF": (sections) => rows(sections.length, sections, (pair) => pair.map(padded).join(""), "\r\n"),
  "all on one line": (sections) => [sections.length, ...sections.flat()].join(" "),
  "one number a line": (sections) => [sections.length, ...sections.flat()].join("\n"),
  "ragged white space": (sections) =>
    rows(sections.length, sections, ([s, t]) => s + [" ", "\t", "  ", "\n"][s % 4] + t + ["", " ", "\n"][t % 3]),
  "CSV with an index": (sections) => rows(",s,t", sections, (pair, index) => [index, ...pair].join()),
  "CSV, quoted, with a note": (sections) =>
    rows('"t";"note";"s"', sections, ([s, t], index) => `"${t}";"a; ""${index % 97}""";"${s}"`, "\r\n"),
  "CSV of floats": (sections) => rows("s,t", sections, ([s, t]) => `${s}.0,${t}.0`),
  "aligned table": (sections) => rows("id s t", sections, (pair, index) => index + pair.map(padded).join("")),
  "R's table": (sections) => rows('"s" "t"', sections, (pair, index) => `"${index + 1}" ${pair.join(" ")}`),
  "JSON lists": (sections) => JSON.stringify(listsOf(sections)),
  "JSON lists, indented": (sections) => JSON.stringify(listsOf(sections), null, 2),
  "JSON pairs": (sections) => JSON.stringify(sections),
  "JSON pairs, indented": (sections) => JSON.stringify(sections, null, 2),
  "JSON records": (sections) => JSON.stringify(records(sections)),
  "JSON records, indented": (sections) => JSON.stringify(records(sections), null, 2),
  "JSON records, other keys": (sections) =>
    JSON.stringify(sections.map(([s, t], id) => ({ id, name: `hill ${id % 97}`, s, t }))),
  "keys in upper case": (sections) => JSON.stringify(sections.map(([S, T]) => ({ S, T }))),
  "NumPy's exponents": (sections) => rows("# s t", sections, (pair) => pair.map((v) => v.toExponential(8)).join(" ")),
};

export const PASTED_FORMS = {
  "the statement's call": (sections) => {
    const { s, t } = listsOf(sections);
    return `plan_roller_coaster([${s.join(", ")}], [${t.join(", ")}])`;
  },
  "Python's tuples": (sections) => `[${sections.map(([s, t]) => `(${s}, ${t})`).join(", ")}]`,
  "Python's dicts": (sections) => `[${sections.map(([s, t]) => `{'s': ${s}, 't': ${t}}`).join(", ")}]`,
  "JSON Lines": (sections) => sections.map(([s, t]) => `{"s": ${s}, "t": ${t}}\r\n`).join(""),
  "JSON Lines of pairs": (sections) => sections.map(([s, t]) => `[${s}, ${t}]\n`).join(""),
  "C++ with suffixes": (sections) =>
    Object.entries(listsOf(sections))
      .map(([name, list]) => `std::vector<int64_t> ${name} = {${list.join("LL, ")}LL};\n`)
      .join(""),
  "NumPy's repr": (sections) => `array([${sections.map(([s, t]) => `[${s}., ${t}.]`).join(",\n       ")}])`,
  "pandas's JSON": (sections) => JSON.stringify({ s: { ...listsOf(sections).s }, t: { ...listsOf(sections).t } }),
  "JSON with a final comma": (sections) => JSON.stringify(listsOf(sections)).replace(/}$/, ",}"),
  "a table on its side": (sections) => `s\t${listsOf(sections).s.join("\t")}\nt\t${listsOf(sections).t.join("\t")}\n`,
  "a code block": (sections) => `\`\`\`\n${textOf(sections)}\`\`\`\n`,
  "a Markdown table": (sections) => rows("| s | t |\n|---|---|", sections, ([s, t]) => `| ${s} | ${t} |`),
  "full-width digits": (sections) =>
    textOf(sections).replace(/[\d ]/g, (c) => (c === " " ? "\u3000" : String.fromCharCode(0xff10 + Number(c)))),
};

/** With the unquoted parameters that .NET writes. */
export function multipartText(files) {
  const boundary = "------------------------d74496d66958873e";
  const part = ([name, content]) =>
    `--${boundary}\r\nContent-Disposition: form-data; name=${name}; filename=a.txt; filename*=utf-8''a.txt\r\n\r\n${content}\r\n`;
  return `${Object.entries(files).map(part).join("")}--${boundary}--\r\n`;
}
