// A stand-in for RG99Li10.xls, of our own making: the paper gives its addresses but not its labels or codes.
import { type BookType, utils, write } from "@e965/xlsx";
import { AVOE1999P_CONSTANTS, AVOE1999P_GROUPS, GROUP_PARAMETERS } from "../../src/published/avoe1999p.ts";

export const OLD_GROUP_HEADERS = {
  workers: "Arbeiter",
  mixed: "Arb.+Ang.",
  "salaried-high": "Ang. hohe Inv.",
  "salaried-low": "Ang. niedrige Inv.",
};
export const PAPER_TEXT_GROUP_ORDER = ["workers", "salaried-high", "mixed", "salaried-low"];
const OLD_PARAMETER_LABELS = {
  selection: "s =",
  x1: "x1 =",
  nuMin: "n min =",
  x2: "x2 =",
  nuMax: "n max =",
  makeham: "B =",
};
const OLD_CONSTANT_LETTERS = [..."abkdfgjh"];

/**
 * The paper's intensities, written apart from the kernel. A year's rates come from their values in mid-year, as a
 * coarser solver would give them.
 */
export function computeCoarseRates(sex, group, generation, age, changes = {}) {
  const p = { ...AVOE1999P_CONSTANTS[sex], ...GROUP_PARAMETERS[sex][group], ...changes };
  const x = age + 0.5;
  const [c, m] = [p.const_a * p.const_b ** generation, p.const_k * generation + p.const_d];
  const between = (x1, y1, x2, y2, at) => y1 * (y2 / y1) ** ((at - x1) / (x2 - x1));
  const held = (x1, y1, x2, y2) => between(x1, y1, x2, y2, Math.min(x2, Math.max(x1, x)));
  const [least, at37] = [
    p.const_j * p.const_h ** generation,
    between(40, p.const_f * p.const_g ** generation, 65, c * m ** 65, 37),
  ];
  const curve = (low, middle, old) =>
    x >= 65
      ? old(x)
      : x >= 37
        ? between(37, middle, 65, old(65), x)
        : low + (middle - low) * ((x - p.xMin) / (37 - p.xMin)) ** 2;
  const active = curve(p.activeMin * least, p.active37 * at37, (at) => p.active65 * c * m ** at);
  const invalidity = held(p.x1, p.nuMin, p.x2, p.nuMax) * (1 + held(50, 0.2, 60, 1));
  const invalid = (p.makeham * p.const_g ** (generation - 1960) * Math.max(0, 80 - x)) / 60 + c * m ** x;
  const pensioner = curve(least, at37, (at) => p.selection * c * (m / p.selection ** (1 / 125)) ** at);
  const exits = (1 - Math.exp(-active - invalidity)) / (active + invalidity);
  return { qa: active * exits, i: invalidity * exits, qi: 1 - Math.exp(-invalid), qp: 1 - Math.exp(-pensioner) };
}

/** Puts a block of cells at an address, and returns the grid. */
export function putCellBlock(grid: any[][], at: string, rows: any[][]) {
  const { r, c } = utils.decode_cell(at);
  rows.forEach((cells, down) => cells.forEach((cell, right) => ((grid[r + down] ??= [])[c + right] = cell)));
  for (let row = 0; row < grid.length; row++) grid[row] = Array.from(grid[row] ?? [], (cell) => cell ?? null);
  return grid;
}

/** A woman born in 1955, salaried with high invalidity, whose selection factor and constant d have been edited. */
export function buildOldWorkbookSheets({
  labels = true,
  order = AVOE1999P_GROUPS as readonly string[],
  sex = "w" as any,
  group = OLD_GROUP_HEADERS["salaried-high"] as any,
  stored = true,
  scale = 1,
} = {}) {
  const edits = { selection: 0.58, const_d: 0.1305 };
  const label = (text) => (labels ? text : null);
  const parameter = putCellBlock([], "A1", [
    [label("AVÖ 1999-P, Teil 2")],
    [label("Geschlecht"), sex],
    [label("Generation"), 1955],
    [],
    [label("Personengruppe"), group],
    [],
  ]);
  putCellBlock(parameter, "A7", [[label("Generation des Ehepartners"), 1952]]);
  for (const [own, row, heading] of [
    ["m", 24, "Männer"],
    ["f", 35, "Frauen"],
  ] as const) {
    const valueOf = (key, of) =>
      (own === "f" && of === "salaried-high" ? edits[key] : undefined) ?? GROUP_PARAMETERS[own][of][key];
    putCellBlock(parameter, `C${row}`, [[label(heading), null, ...order.map((of) => label(OLD_GROUP_HEADERS[of]))]]);
    putCellBlock(
      parameter,
      `C${row + 1}`,
      Object.entries(OLD_PARAMETER_LABELS).map(([key, symbol]) => [
        label(symbol),
        null,
        ...order.map((of) => valueOf(key, of)),
      ]),
    );
  }
  const constantRows = OLD_CONSTANT_LETTERS.map((letter) => [
    `${letter} =`,
    AVOE1999P_CONSTANTS.m[`const_${letter}`],
    edits[`const_${letter}`] ?? AVOE1999P_CONSTANTS.f[`const_${letter}`],
  ]);
  const constants = putCellBlock([], "A3", [[null, "Männer", "Frauen"], ...constantRows]);
  putCellBlock(constants, "H20", [
    [1, 1],
    [1, 1],
    [1, 1],
  ]);
  putCellBlock(constants, "G27", [
    [null, "Männer", "Frauen"],
    ["x min", 0.88, 0.86],
    [37, 0.79, 0.84],
    [65, 0.5, 0.52],
  ]);
  const rates = [
    [label("Grundwahrscheinlichkeiten")],
    [],
    ["Alter", "qaa", "i", "qi", "qg", "qr", "qw"].map(label),
  ] as any[][];
  for (let age = 20; age <= 100; age++) {
    const { qa, i, qi, qp } = computeCoarseRates("f", "salaried-high", 1955, age, edits);
    const qw = computeCoarseRates("m", "salaried-high", 1952, age).qp;
    // The figure for qg is made up. Actives end at 70.
    rates.push([
      age,
      ...[age > 70 ? 0 : qa, age > 70 ? 0 : i, qi, qp, qp, qw].map((rate) => Number((rate * scale).toFixed(8))),
    ]);
  }
  return [
    { name: "Parameter", grid: parameter },
    { name: "Konstanten", grid: constants },
    ...(stored ? [{ name: "GrundW", grid: rates }] : []),
  ];
}

/** `biff5` is Excel 5's .xls. */
export function buildOldWorkbookFile(
  sheets: ReturnType<typeof buildOldWorkbookSheets>,
  bookType: BookType = "biff5",
): Uint8Array {
  const book = utils.book_new();
  for (const { name, grid } of sheets) utils.book_append_sheet(book, utils.aoa_to_sheet(grid), name);
  return new Uint8Array(write(book, { bookType, type: "array" }));
}

/** Monthly annuities as ä − 11/24, summed on the coarse rates of a man born in 1950, to two decimals. */
export const OLD_ANNUITY_RESULTS = [
  ["Alter", "Barwert"],
  ...[60, 65, 70, 75, 80, 85].map((age) => {
    let sum = 0;
    for (let x = age, alive = 1; x < 125; alive *= 1 - computeCoarseRates("m", "mixed", 1950, x++).qp) {
      sum += alive * 1.06 ** (age - x);
    }
    return [age, Number((sum - 11 / 24).toFixed(2))];
  }),
];
