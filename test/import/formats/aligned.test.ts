import { getRejectionMessage, readFirstSheetCells } from "../support.ts";

const lines = (...rows: string[]) => rows.join("\n");

test("a title stays whole, and open ages and missing figures keep their places", async () => {
  const text = lines(
    "Toyland, Deaths (period 1x1), \tLast modified: 01 Jan 2031;  Methods Protocol: v6 (2017)",
    "",
    "  Year          Age             Female            Male",
    "  2030          108               4.50            1.25",
    "  2030          109               2.00               .",
    "  2030          110+              1.00            0.00",
  );
  expect(await readFirstSheetCells(text)).toEqual([
    ["Toyland, Deaths (period 1x1), Last modified: 01 Jan 2031; Methods Protocol: v6 (2017)", null, null, null],
    [null, null, null, null],
    ["Year", "Age", "Female", "Male"],
    [2030, 108, 4.5, 1.25],
    [2030, 109, 2, "."],
    [2030, "110+", 1, 0],
  ]);
});

test.each([
  ["single spaces and decimal commas", "x qx\n60 0,01\n61 0,02", ["x", "qx"], [61, 0.02]],
  ["a column of sexes", "sex age q\nM 60 0.1\nF 60 0.2", ["sex", "age", "q"], ["F", 60, 0.2]],
  [
    "spaces within headers and numbers",
    "Exact age   Number living\n---------   -------------\n        0         100 000\n        1          99 500",
    ["Exact age", "Number living"],
    [1, 99500],
  ],
  [
    "a gap",
    "x    qa     qp\n59   0.01   0.03\n60   0.02   0.04\n61          0.05",
    ["x", "qa", "qp"],
    [61, null, 0.05],
  ],
  ["a faulty figure", "x q\n59 0.1\n60 0.1\n61 0.1\n62 o.2", ["x", "q"], [62, "o.2"]],
  ["full-width digits", "x q\n６０ ０．１\n６１ ０．２", ["x", "q"], [61, 0.2]],
])("%s", async (_, text, first, last) => {
  const cells = await readFirstSheetCells(text);
  expect([cells[0], cells.at(-1)]).toEqual([first, last]);
});

test("a short row is refused if its place does not show the gap", async () => {
  expect(await getRejectionMessage(readFirstSheetCells("x qa qp\n9 0.1 0.3\n10 0.02 0.04\n11 0.05"))).toBeRefusal(
    "fileRowNotAligned",
    {
      line: 4,
      fields: 2,
    },
  );
});

test.each([
  ["prose", "Valued at 3 per cent in 2026\nSee pages 4 and 5\nTable 1 of 2"],
  ["options", "term = 10\ndeferral = 5\nloading = 0.9"],
  ["amounts with thousands", "12 000\n1 500 000\n14 400,50"],
  ["per cent", "2.5 %\n3.0 %\n3.5 %"],
  ["dates", "31. 12. 1960\n1. 1. 1961\n2. 3. 1962"],
  ["dates in words", "31 Dec 1960\n1 Jan 1961\n2 Mar 1962"],
])("one column of %s stays one column", async (_, text) =>
  expect((await readFirstSheetCells(text))[0]).toHaveLength(1),
);

test("spaces after commas do not separate", async () =>
  expect(await readFirstSheetCells("60, 0.1, 0.2\n61, 0.3, 0.4")).toEqual([
    [60, 0.1, 0.2],
    [61, 0.3, 0.4],
  ]));
