import * as fc from "fast-check";
import {
  AVOE_ANNUITY,
  AVOE_CONSTANTS,
  AVOE_INTENSITIES,
  AVOE_QX,
  AVOE_ROLLFORWARD,
  AVOE_TABLE,
  GRAD_REBASE,
} from "../../../src/index.ts";
import { clearHandleRegistry, MAX_REGISTERED_CELLS } from "../../../src/functions/runtime/table-handles.ts";
import { FUNCTION_CATALOG } from "../../../src/functions/catalog.ts";
import { clearMemos } from "../../../src/kernel/memo.ts";
import { buildTestTable, readSyntheticTable } from "../../support/tables.ts";
import { TEST_INPUTS_BY_FUNCTION } from "../runtime/option-test-inputs.ts";
import { buildListFromRecords, TEST_FIRM_STAFF } from "../year-end/support.ts";

const TABLE = readSyntheticTable();
const pension = (table, options?) => AVOE_ANNUITY(table, "m", 1960, 50, 0.04, "aw", 65, 12, options);

const TAKE_A_TABLE = FUNCTION_CATALOG.filter(
  (known) => known !== AVOE_TABLE && known.declaration.parameters.some(({ name }) => name === "table"),
);

test.each(TAKE_A_TABLE.map((known) => [known.declaration.name, known] as const))(
  "%s takes a handle as its table",
  (name, known) => {
    const { parameters, example } = known.declaration;
    const probe = TEST_INPUTS_BY_FUNCTION[name]?.find(({ table }) => Array.isArray(table)) ?? {};
    const args = parameters.map((own, position) =>
      own.name !== "options" && own.name in probe
        ? probe[own.name]
        : own.name === "options" && probe.table
          ? ""
          : example[position],
    );
    const [table, options] = ["table", "options"].map((own) =>
      parameters.findIndex((parameter) => parameter.name === own),
    );
    // A built-in table has a handle only with options.
    const carried = args[table] === "AVOE1999P" ? "selection=0.7; x1=20" : "";
    const withHandle = args.with(table, AVOE_TABLE(args[table], carried));
    const plain = carried ? args.with(options, `${args[options] ?? ""}; ${carried}`) : args;
    expect(known(...withHandle)).toEqual(known(...plain));
  },
);

test("it is short, names the table, and is the same for the same cells", () => {
  const named = [["name", `Own (2026) #1 [x] ${"long ".repeat(50)}`], ...TABLE];
  const handle = AVOE_TABLE(named, "loading=0.9") as string;
  expect(handle).toMatch(/^Own 2026 1 x long .* \(loading=0.9\) #[0-9a-f]{24}$/);
  expect(AVOE_TABLE(structuredClone([...named, [], [0, ""]]), [["loading", 0.9]])).toBe(handle);
  expect(AVOE_TABLE("avoe 1999-p")).toBe("AVOE1999P");
});

test("it carries a whole block of constants", () => {
  const block = AVOE_CONSTANTS("AVOE1999P", "", "group=workers; const_d_m=0.749; makeham=0") as any[][];
  const handle = AVOE_TABLE("AVOE1999P", block) as string;
  expect(handle.length).toBeLessThanOrEqual(200);
  expect(AVOE_INTENSITIES(handle, "m", 1960)).toEqual(AVOE_INTENSITIES("AVOE1999P", "m", 1960, block));
});

test("it changes with any cell, and the old one keeps the old cells", async () => {
  const cells = readSyntheticTable();
  const [handle, before] = [AVOE_TABLE(cells), pension(TABLE)];
  await fc.assert(
    fc.property(fc.integer({ min: 3, max: cells.length - 2 }), fc.integer({ min: 1, max: 16 }), (row, column) => {
      const old = cells[row][column];
      cells[row][column] = old === 0 ? 1e-300 : old * (1 - 2 ** -52);
      const changed = AVOE_TABLE(cells);
      expect(changed).not.toBe(handle);
      expect([pension(changed), pension(handle)]).toEqual([pension(cells), before]);
      cells[row][column] = old;
    }),
    { numRuns: 30 },
  );
});

test("it outlasts the caches; where its table is gone or its text was edited, the error says what to do", () => {
  const handle = AVOE_TABLE(TABLE, "loading=0.9") as string;
  clearMemos();
  expect(pension(handle)).toBe(pension(TABLE, "loading=0.9"));
  expect(() => pension(handle.replace("0.9", "0.8"))).toRefuse("handleUnknown");
  clearHandleRegistry();
  expect(() => pension(handle)).toRefuse("handleUnknown");
  expect(AVOE_TABLE(TABLE, "loading=0.9")).toBe(handle);
  expect(pension(handle)).toBe(pension(TABLE, "loading=0.9"));
});

test("past the limit, the oldest table makes room", () => {
  const wide = (rate) => [
    ...Array(1800).fill(["#", ...Array(199).fill("note")]),
    ...buildTestTable(60, 70, { q: () => rate }),
  ];
  const handles = [0.1, 0.2, 0.3].map((rate) => AVOE_TABLE(wide(rate)));
  expect(3 * 1800 * 200).toBeGreaterThan(MAX_REGISTERED_CELLS);
  expect(() => AVOE_QX(handles[0], "m", "", 60)).toRefuse("handleUnknown");
  expect(handles.slice(1).map((handle) => AVOE_QX(handle, "m", "", 60))).toEqual([0.2, 0.3]);
});

test("its options join those of the call, as text or as a range, and never yield silently", () => {
  const handle = AVOE_TABLE(TABLE, "loading=0.9");
  const expected = pension(TABLE, "loading=0.9; timing=arrears");
  for (const options of [
    "timing=arrears",
    "loading=0.9; timing=arrears",
    [
      ["key", "value"],
      ["timing", "arrears"],
    ],
    [["timing", "arrears"]],
  ]) {
    expect(pension(handle, options)).toBe(expected);
  }
  expect(pension(AVOE_TABLE(handle, "ageShift=2"))).toBe(pension(TABLE, "loading=0.9; ageShift=2"));
  expect(() => pension(handle, "loading=1.1")).toRefuse("repeatedOption", { key: "loading" });
  expect(() => GRAD_REBASE(handle, 2020)).toRefuse("handleOptionNotTaken", { key: "loading" });
  expect(() => AVOE_INTENSITIES(AVOE_TABLE("AVOE1999P", "loading=0.9"), "m", 1960)).toRefuse("optionNotHonoured", {
    key: "loading",
  });
});

test("a faulty table or option is refused at once, and a base year may still come from the call", () => {
  expect(() => AVOE_TABLE(buildTestTable(60, 70, { q: () => 2 }))).toRefuse("outOfRange", { name: "q(60)", value: 2 });
  expect(() => AVOE_TABLE(TABLE, "group=workers")).toRefuse("optionOnlyFor1999", { key: "group" });
  expect(() => AVOE_TABLE(TABLE, "timing=arrears")).toRefuse("optionNotHonoured", { key: "timing" });
  expect(pension(AVOE_TABLE(TABLE.slice(1)), "baseYear=2008")).toBe(pension(TABLE));
});

test.each([
  [
    ["", ""],
    ["", ""],
  ],
  [
    ["", "growth=0.01"],
    ["", "growth=0.01; loading=0.9"],
  ],
  [
    ["", "none"],
    ["", "loading=0.9"],
  ],
  [
    [TABLE, ""],
    [TABLE, "growth=0.02"],
  ],
  [
    ["handle", ""],
    [TABLE, "growth=0.02; ageShift=1"],
  ],
])(
  "in a roll-forward, each year has the options of its own handle, case %#",
  ([table, options], [plainTable, plainOptions]) => {
    const members = buildListFromRecords(...TEST_FIRM_STAFF.slice(5, 9));
    const roll = (own, ownOptions, former, formerOptions) =>
      AVOE_ROLLFORWARD(
        own,
        members,
        members,
        "2026-12-31",
        "pension",
        "ias19",
        0.03,
        `growth=0.02; benefitsPaid=100; ${ownOptions}`,
        "",
        "",
        former,
        "",
        formerOptions,
      );
    const former = table === "handle" ? AVOE_TABLE(TABLE, "ageShift=1") : table;
    expect(roll(AVOE_TABLE(TABLE, "loading=0.9"), "", former, options)).toEqual(
      roll(TABLE, "loading=0.9", plainTable, plainOptions),
    );
  },
);
