import { AVOE_ANNUITY, AVOE_QX, AVOE_TABLE } from "../../../src/index.ts";
import { ensureAddinBuilt } from "../../support/build.ts";
import { readReferenceGrid, toAnnuityArguments, toRowObjects } from "../../support/data.ts";
import { PLATFORMS } from "../../support/fake-host.ts";
import { type OfficeHost, startOfficeHost, toExcelCallArguments } from "../../support/office-host.ts";
import { WorkbookSession } from "../../support/simulated/session.ts";
import { SimulatedWorkbook } from "../../support/simulated/workbook.ts";
import { listIntegerRange, readSyntheticTable, toColumnRange } from "../../support/tables.ts";

ensureAddinBuilt();

const hosts: OfficeHost[] = [];
async function start(platform, workbook?: SimulatedWorkbook) {
  const excel = await startOfficeHost({ platform });
  const session = workbook && new WorkbookSession(workbook);
  if (session) excel.host.answer = (batch) => session.answer(batch);
  hosts.push(excel);
  return excel;
}
afterAll(() => hosts.forEach((host) => host.close()));

const TABLE = readSyntheticTable();
const MEMBER = ["m", 1960, 50, 0.04, "aw"];
/** About 21 bytes a cell. */
const rates = (excel, rows) =>
  excel.call("AVOE_QX", "AVOE1999P", "m", toColumnRange(Array(rows).fill(1960)), [listIntegerRange(20, 119)]);

describe.each(PLATFORMS)("on %s", (platform) => {
  const blank = platform === "web" ? null : 0;
  const asSent = (grid) => grid.map((row) => Array.from(TABLE[2], (_, index) => row[index] ?? blank));

  /** The handle that a cell with AVOE_TABLE has kept since the workbook was last open. */
  async function savedHandle(args: unknown[], addresses: string[]) {
    const excel = await start(platform);
    return (await excel.host.call("AVOE_TABLE", toExcelCallArguments("AVOE_TABLE", args), addresses)).value[0][0];
  }

  test("Office.js loads that platform's build, and the reference annuities come back", async () => {
    const excel = await start(platform);
    expect(excel.server.requests.join()).toContain(`excel-${platform === "windows" ? "win32" : platform}-`);
    const cases = toRowObjects(readReferenceGrid("avoe1999p-annuities.csv"));
    const [refused, lazy, ...outcomes] = await Promise.all([
      excel.call("AVOE_ANNUITY", "AVOE1999P", "m", 1960, 65, 6),
      excel.call("FBS_FACTOR", "1985", "m", 40, 65),
      ...cases.map((row) => excel.call("AVOE_ANNUITY", "AVOE1999P", ...toAnnuityArguments(row))),
    ]);
    cases.forEach((row, index) => expect(outcomes[index].value[0][0]).toBeCloseTo(row.value, 5));
    expect([refused.error?.message, lazy.value]).toEqual([
      expect.toBeRefusal("rateOutOfRange", { name: "interest", value: 6 }),
      [[expect.any(Number)]],
    ]);
  });

  test("a reopened workbook finds a handle's table at its address, once for all cells, unless it was edited", async () => {
    const workbook = new SimulatedWorkbook();
    workbook.addSheet("My table", TABLE);
    workbook.addSheet("Options", [
      ["loading", 0.912345678901234],
      ["ageShift", -2],
      ["damping", 0.00412345678901234],
      ["baseYear", 2009],
    ]);
    const options = workbook.values("Options!A1:B4");
    const handle = await savedHandle([asSent(TABLE), options], ["'My table'!A1:Q110", "Options!A1:B4"]);
    expect(handle).toMatch(/ \['My table'!A1:Q110\]\[Options!A1:B4\]$/);

    const reopened = await start(platform, workbook);
    const outcomes = await Promise.all(
      listIntegerRange(1, 200).map(() => reopened.call("AVOE_ANNUITY", handle, ...MEMBER)),
    );
    expect(outcomes).toEqual(Array(200).fill({ value: [[AVOE_ANNUITY(TABLE, ...MEMBER, 65, 1, options)]] }));
    expect(reopened.host.batches.length).toBeLessThan(10);

    workbook.type("'My table'!B50", 0.01);
    const { error } = await (await start(platform, workbook)).call("AVOE_ANNUITY", handle, ...MEMBER);
    expect(error).toEqual({ code: "#VALUE!", message: expect.toBeRefusal("handleUnknown") });
    expect(workbook.unsupported).toEqual([]);
  });

  test("a handle without an address is found among the named tables, or by its own text", async () => {
    const workbook = new SimulatedWorkbook();
    workbook.addSheet("Tafel", TABLE);
    workbook.defineName("Tafel", "Tafel!A1:Q110");
    const excel = await start(platform, workbook);
    const [own, builtIn] = await Promise.all([
      excel.call("AVOE_ANNUITY", AVOE_TABLE(TABLE), ...MEMBER),
      excel.call("AVOE_QX", AVOE_TABLE("AVOE1999P", "group=workers"), "m", 1960, 50),
    ]);
    expect([own.value, builtIn.value]).toEqual([
      [[AVOE_ANNUITY(TABLE, ...MEMBER)]],
      [[AVOE_QX("AVOE1999P", "m", 1960, 50, "qp", "group=workers")]],
    ]);
  });

  test("a result of 6 MB is refused on the web alone", async () => {
    const excel = await start(platform);
    const { value, error } = await rates(excel, 3000);
    if (platform !== "web") expect(value).toHaveLength(3000);
    else expect(error).toBeRefusal("resultTooLargeForWeb", { size: expect.stringMatching(/^6\.\d$/) });
    expect(excel.host.oversized).toBe(0);
  });
});

test("on the web, results that are too large together go one after another", async () => {
  const excel = await start("web");
  const outcomes = await Promise.all([1500, 1500, 1500].map((rows) => rates(excel, rows)));
  expect(outcomes.map(({ value }) => value.length)).toEqual([1500, 1500, 1500]);
  expect(excel.host.oversized).toBe(0);
});
