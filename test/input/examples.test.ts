import { describe, expect, test } from "vitest";
import { readInput, solve } from "../../src/index.ts";
import { fileOf, gzip, latin1, multipart, utf8, utf16 } from "../support/bytes.ts";
import { pairsOf, SAMPLE, SAMPLE_TEXT } from "../support/coasters.ts";
import { multipartText, PASTED_FORMS } from "../support/forms.ts";

const ROWS = "1 7\n4 3\n5 8\n6 6\n";
/** 5,000 sections that compress badly, so that their gzip spans several slices. */
const NOISE = Array.from({ length: 5000 }, (_, row) => `${1 + ((row * 7919) ** 2 % 999_999_937)} 9\n`).join("");
const csv = (separator) => ROWS.replaceAll(" ", separator);
const packed = await gzip(SAMPLE_TEXT);

describe("the example, as people send it", () => {
  test.each([
    ["the contest's header", `4 1\n${ROWS}`],
    ["Notepad", `\ufeff${SAMPLE_TEXT.replaceAll("\n", "\r\n")}`],
    ["PowerShell", utf16(`\ufeff${SAMPLE_TEXT.replaceAll("\n", "\r\n")}`, true)],
    ["CR alone, and none at the end", "4\r1 7\r4 3\r5 8\r6 6"],
    ["one line", "4 1 7 4 3 5 8 6 6"],
    ["a web page's spaces", "\n 4 \n\n1\u00a07\n4\t3\n5\u2003 8\u200b\n6 6 \n\n"],
    ["signs and zeros that scanf reads", "+4\n01 +7\n4 003\n5 8\n6 6\n"],
    ["a title, columns in the other order and an empty row", "Coaster draft\nT;S\n7;1\n3;4\n;\n8;5\n6;6\n"],
    ["a title that looks like a header", `values of s and t\ns,t\n${csv(",")}`],
    ["a count above a header", `4\ns t\n${ROWS}`],
    ["a count that a spreadsheet saved", `4,\n${csv(",")}`],
    ["pandas", ",s,t\n0,1,7.0\n1,4,3.0\n2,5,8.0\n3,6,6.0\n"],
    ["NumPy", "# s t\n1.000000e+00 7.000000e+00\n4e0 3e0\n5e0 8e0\n60e-1 .6e1\n"],
    ["decimal commas", "sep=;\ns (km/h);t (km/h)\n1,0;7,00\n4;3\n5;8\n6;6\n"],
    ["notes with quotes and line ends", 's,note,t\n1,"a, ""b""\n9,9\n",7\n4,5" nail,3\n5,,8\n"6",x,"6"\n'],
    ["a legacy code page beside the numbers", latin1("name\ts\tt\nd\xe9but x\t1\t7\n\t4\t3\nc\t5\t8\nd\t6\t6\n")],
    [
      "every spelling in JSON",
      '{"name":"draft","n":4,"sections":[{"s":1,"t":7},{"t":3,"s":4},{"s":5.000,"t":"8"},[6e0,6]]}',
    ],
    ["escaped keys, and s inside another key", '{"x":{"s":[0]},"\\u0074":[7,3,8,6],"s":[1,4,5,6]}'],
    ["gzip", packed],
    ["a form's field", `a=b&input=${encodeURIComponent(SAMPLE_TEXT)}`],
    ["a form's lists, an item a field", "s=1&s=4&s=5&s=6&t%5B%5D=7&t%5B%5D=3&t%5B%5D=8&t%5B%5D=6"],
    [".NET's form", multipartText({ input: SAMPLE_TEXT })],
    ["a form with bare line ends", multipartText({ input: SAMPLE_TEXT }).replaceAll("\r", "")],
    ["a call with braces and a comment", "long long x = plan_roller_coaster({1,4,5,6}, {7,3,8,6}); // 3"],
    ["a call in C", "plan_roller_coaster(4, (1, 4, 5, 6), (7, 3, 8, 6))"],
    ["a test with keywords", "assert plan_roller_coaster(t=[7, 3, 8, 6], s=[1, 4, 5, 6]) == 3"],
    ["named lists", "s=[1, 4, 5, 6]\nt=[\n  7, 3,\n  8, 6,\n]\n"],
    ["named lists with no brackets", "n = 4\ns = 1 4 5 6\r\nt = 7, 3, 8, 6"],
    ["declarations", "vector<int> s{1, 4, 5, 6};\nint[] t = new int[]{7, 3, 8, 6};"],
    ["Python's dict", "{'s': [1, 4, 5, 6], 'x': (None, 'a\"(b'), 't': [7, 3, 8, 6]}"],
    ["a JavaScript console", "[ { s: 1, t: 7 }, { s: 4, t: 3 }, { s: 5, t: 8 }, { s: 6, t: 6 }, ]"],
    ["C++ pairs", "{{1, 7}, {4, 3}, {5, 8}, {6, 6}}"],
    ["bare tuples", "(1,7) (4,3)\n(5,8), (6,6)"],
    ["a code block around a notation", "~~~py\r\ns = [1, 4, 5, 6]\r\nt = [7, 3, 8, 6]\r\n~~~"],
    [
      "a Markdown table with notes",
      'i | **t** | note | `s`\n-|:-:|--|--:\n0 | 7 | a; "b \\| c | 1\n1|3||4\n|2|8|x|5|\n3|6|y|6',
    ],
    ["full-width commas", "４\n１，７\n４，3\n5，８\n６，６"],
    ["full-width digits beside a note", "s,t,x\n１,７,注，意\n4,3,\n5,8,\n6,6,"],
    ...Object.entries(PASTED_FORMS).map(([name, spell]) => [name, spell(SAMPLE)]),
    ["a form's lists", "s=1%2C4%2C5%2C6&t=7+3+8+6"],
  ])("%s", async (_, body) => {
    const { instance, warnings } = await readInput(body);
    expect([pairsOf(instance), warnings]).toEqual([SAMPLE, []]);
  });

  test.each([
    [ROWS, "There is no count"],
    [`s = 1 to 6\n${SAMPLE_TEXT}`, "Skipped line 1 as a title"],
    [`Coaster 2016\n${SAMPLE_TEXT}`, "Skipped line 1 as a title"],
    [`s,t,note\n${csv(",")},,checked\n`, "Skipped 1 row with neither s nor t, the first on line 6"],
  ])("says what it assumed: %j", async (body, words) => {
    const { instance, warnings } = await readInput(body);
    expect([pairsOf(instance), warnings]).toEqual([SAMPLE, [expect.stringContaining(words)]]);
  });

  test("a browser's form, with one of its two boxes left empty", async () => {
    const empty =
      '--b\r\nContent-Disposition: form-data; name="file"; filename=""\r\nContent-Type: application/octet-stream\r\n\r\n\r\n';
    const typed = `${empty}--b\r\nContent-Disposition: form-data; name="input"\r\n\r\n${SAMPLE_TEXT}\r\n--b--\r\n`;
    for (const body of [typed, await multipart({ input: "", file: fileOf(packed) })]) {
      expect(pairsOf((await readInput(body)).instance)).toEqual(SAMPLE);
    }
  });
});

test.each([
  ["2\n2 9\n4 4\n", 2n],
  ["2\n1 4\n4 4\n", 0n],
  ["2\n2 5\n2 5\n", 3n],
  ["1\n5 9\n", 0n],
  [`6\n${"1 1000000000\n".repeat(6)}`, 4999999995n],
  ['s,t\n1,"1,000,000"\n1,1e6\n', 999999n],
  ["1;1 500\n1;1'500\n1;1.500,00\n", 2998n],
  ["2 2\n9\n4 4\n", 2n],
])("%j has the answer %s", async (body, answer) => {
  expect(solve((await readInput(body)).instance).answer).toBe(answer);
});

test("keeps the contest's flag", async () => {
  const flags = await Promise.all(["4 0", "4 1", "4"].map(async (top) => (await readInput(`${top}\n${ROWS}`)).flag));
  expect(flags).toEqual([0, 1, undefined]);
});

describe("what is refused", () => {
  const refusal = (body) =>
    readInput(body).then(
      () => undefined,
      (error) => error,
    );

  test.each([
    ["", "empty-input", undefined, "empty"],
    ["0\n", "empty-input", 1, "at least 1"],
    ["s,t\n", "empty-input", 1, "no sections"],
    ["41 74 35 86 6", "fused-lines", 1, "--data-binary"],
    ["4 11 74 35 86 6", "fused-lines", 1, "--data-binary"],
    [`5000${"123456789 987654321".repeat(5000)}`, "fused-lines", 1, "--data-binary"],
    ["s,t1,74,35,86,6", "bad-number", 1, "--data-binary"],
    ["4\n1 7\n4 3\n5 8\n", "count-mismatch", 1, "4 sections announced, but 3 found"],
    ["4 1\n1 7\n4 3\n5 8\n", "count-mismatch", 1, "4 sections announced, but 3 found"],
    ["4 1\n1 7\n4 3\n5 8\n6", "count-mismatch", 1, "half of another"],
    ["4,1.0\n1,7\n4,3\n", "count-mismatch", 1, "4 sections announced"],
    [`${SAMPLE_TEXT}9 9\n`, "count-mismatch", 6, "left over"],
    [`4 4\n${ROWS}`, "ambiguous-layout", 1, "may be the count"],
    ["4\n1 4 5 6\n7 3 8 6\n", "ambiguous-layout", 2, "all s and then all t"],
    ["3 0\n\n1 4 5\n7 3 8", "ambiguous-layout", 3, "all s and then all t"],
    [`out,in\n${csv(",")}`, "ambiguous-layout", 1, "not as s and t"],
    ["s,t,S\n1,2,3\n", "ambiguous-layout", 1, "more than one column"],
    ["name,s,t\na,1,7\nTotal,1,7\n", "ambiguous-layout", 3, "may be a sum"],
    ["2\n1.000 7\n4 3\n", "ambiguous-number", 2, "1000 or 1"],
    ["2\n1,500 7\n4 3\n", "ambiguous-number", 2, "1500 or 1.5"],
    ["5 7\n1,500\n4 3\n", "ambiguous-number", 2, "1500 or 1.5"],
    ["2\n1 7\n0 3\n", "out-of-range", 3, "s[1] is 0"],
    ["2\n4294967297 7\n4 3\n", "out-of-range", 2, "s[0] is 4294967297"],
    ["2\r\n1 7\r\n\r\n4 -3\r\n", "out-of-range", 4, "t[1] is -3"],
    ["t,s\n1e10,7\n", "out-of-range", 2, "t[0] is 1e10"],
    ["1\n1e999999999 7\n", "out-of-range", 2, "far too large"],
    ["1\n7.0000000000000000001 7\n", "bad-number", 2, "not a whole number"],
    ["1\n0x10 7\n", "bad-number", 2, "not a number"],
    ["l 7\n4 3\n5 8\n", "bad-number", 1, '"l" is not a number'],
    ["s,t\n1,\n", "bad-number", 2, "t[0] is empty"],
    [latin1("1\n1\xa07\n"), "bad-number", 2, "save the file as UTF-8"],
    ["2 5\n7 4\n3", "bad-layout", 3, "found 1 number"],
    ["5 7\n4 3 2\n1 1\n", "bad-layout", 2, "found 3 numbers"],
    ["0,1,7\n1,4,3\n", "bad-layout", 1, "add a header"],
    ["s,t\n1,500,7\n", "bad-layout", 2, "3 cells"],
    ["s,t,note\n1,500,7,\n", "bad-layout", 2, "4 cells"],
    ['s,t,note\n1,7,"open\n4,3,x\n', "bad-layout", 2, "not closed"],
    ["3000000000\n1 7\n", "too-many-sections", 1, "2,000,000"],
    ["PK\x03\x04...", "not-text", undefined, "save the sheet as CSV"],
    ["%PDF-1.7", "not-text", undefined, "a PDF"],
    [latin1("\xff\xfe\0\x004\0\0\0"), "bad-encoding", undefined, "UTF-32"],
    [packed.subarray(0, -3), "bad-gzip", undefined, "cut short"],
    [packed.with(-6, packed.at(-6) ^ 1), "bad-gzip", undefined, "damaged"],
    ["s=1,4&s=5&t=7,3,8", "bad-form", undefined, "once as a list"],
    ["s[1]=4&s[0]=1&t=7,3", "bad-form", undefined, "in order"],
    ["plan_roller_coaster([1, 4, 5], [7, 3])", "count-mismatch", undefined, "3 limits but t has 2"],
    ["plan_roller_coaster([1, 4], [7, 3", "bad-layout", 1, "cut short"],
    ["s = [1, 4]\nt = [7, 3", "bad-layout", 2, "cut short"],
    ["s = [1] * 2\nt = [7] * 2", "bad-layout", 1, '"* 2" could change'],
    ["s = [1]\nt = [7]\ns = [2]", "ambiguous-layout", undefined, "s is given twice"],
    ["n = 2; s = [1]; t = [7]", "count-mismatch", undefined, "Correct n"],
    ["([1, 4], [7, 3])", "ambiguous-layout", 1, "two lists"],
    ["[(1, 4, 5), (7, 3, 8)]", "bad-layout", 1, "has 3 values"],
    ["```\n2\n1 7\n0 3\n```", "out-of-range", 4, "s[1] is 0"],
    ["```\n1\n1 7\n```\n3", "bad-layout", undefined, "more follows"],
    ["| s | t |\n|---|---|\n| 1 | 7 |\n| 4 | x |", "bad-number", 4, "t[1]"],
    ['{"s":1,"t":7}\n{"s":4,"t":3', "bad-json", 2, "not valid JSON"],
    ["{'s': [1], 't': ['77]}", "bad-json", 1, "not valid JSON"],
    ["1\n1² 7", "bad-number", 2, "not a number"],
    ["input=1&input=2", "bad-form", undefined, "2 inputs"],
    ['{"s":[1],\n"t":[1],,}', "bad-json", 2, '",}"'],
    ['{"s":[01],"t":[1]}', "bad-json", 1, '"01]'],
    ['{"s":[1],"t":[1]} x', "bad-json", 1, '"x"'],
    ['{"s":[1],"t":[1', "bad-json", 1, "cut short"],
    [`{"s":[1],"t":[1],"x":${"[".repeat(64)}${"]".repeat(64)}}`, "bad-json", 1, "64 deep"],
  ])("text %#", async (body, code, line, words) => {
    expect(await refusal(body)).toMatchObject({
      name: "RailroadError",
      code,
      line,
      message: expect.stringContaining(words),
    });
  });

  test.each([
    ['{"s":[1,4,5],"t":[7,3]}', "count-mismatch", "t"],
    ['{"n":2,"s":[1],"t":[7]}', "count-mismatch", "n"],
    ['{"n":2000001,"s":[1],"t":[7]}', "too-many-sections", "n"],
    ['{"s":[1,0],"t":[7,3]}', "out-of-range", "s[1]"],
    ['{"s":[1],"t":["1.000"]}', "ambiguous-number", "t[0]"],
    ['{"s":[1],"t":[null]}', "bad-layout", "t[0]"],
    ['{"s":[1]}', "bad-layout", "t"],
    ['{"sections":[{"s":1,"t":2},{"s":1}]}', "bad-layout", "sections[1].t"],
    ["[[1,4,5,6],[7,3,8,6]]", "bad-layout", "[0][2]"],
    ['{"s":[1],"t":[2],"s":[3]}', "ambiguous-layout", "s"],
    ['{"s":[1],"t":[2],"sections":[[1,2]]}', "ambiguous-layout", "sections"],
    ["[]", "empty-input", undefined],
  ])("JSON %s", async (body, code, path) => {
    expect(await refusal(body)).toMatchObject({ code, path });
  });

  test("a form with no file, two files or no end", async () => {
    const file = fileOf(SAMPLE_TEXT);
    const bodies = [
      await multipart({ a: "b" }),
      await multipart({ a: file, b: file }),
      (await multipart({ file })).subarray(0, -50),
    ];
    for (const body of bodies) expect(await refusal(body)).toMatchObject({ code: "bad-form" });
  });

  test("gzip that is nearly all empty blocks", async () => {
    const padded = new Blob([packed.subarray(0, 10), latin1("\0\0\0\xff\xff".repeat(500_000)), packed.subarray(10)]);
    expect(await refusal(padded)).toMatchObject({ code: "bad-gzip", message: expect.stringContaining("far larger") });
  });

  test("two gzip files in a row are never read as the first alone", async () => {
    const both = new Blob([await gzip(utf8(ROWS)), await gzip(utf8(NOISE))]);
    const read = await readInput(both).then(
      ({ instance }) => `${instance.n} sections`,
      ({ code, message }) => `${code}: ${message}`,
    );
    expect(read).toMatch(/^(?:5004 sections|bad-gzip: .* joined into one)/);
  });

  test("an error deep in a clean file has its line", async () => {
    for (const end of ["\n", "\r\n", "\r"]) {
      const body = `9000${end}${`12345 678${end}`.repeat(7000)}12345 1000000001${end}${`1 1${end}`.repeat(1999)}`;
      expect(await refusal(body)).toMatchObject({
        line: 7002,
        message: expect.stringContaining("t[7000] is 1000000001"),
      });
    }
  });
});
