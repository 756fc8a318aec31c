import { markup } from "../markup.ts";

export const STATEMENT = markup`A train may enter section <i>i</i> at no more than <b>s<sub>i</sub></b>&nbsp;km/h, and always leaves it at <b>t<sub>i</sub></b>&nbsp;km/h.
It starts at 1&nbsp;km/h and must ride every section once. Each metre of plain track between two sections <b class="forced">brakes</b> it by 1&nbsp;km/h.
Which order needs the least track?`;

/**
 * A short version of the problem statement, shown above the puzzle in which the user reorders the sections by hand. It
 * also explains the "limit→exit" label that each section has there.
 */
export const RULES = markup`Put the sections in the order that needs the least <b class="forced">track</b>.
Each has a <b>limit&rarr;exit</b>: the train may not enter it above the limit, and always leaves at the exit speed. A metre of track brakes it by 1&nbsp;km/h.`;
