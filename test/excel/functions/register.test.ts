import { readFileSync } from "node:fs";
import path from "node:path";
import { AVOE_ANNUITY } from "../../../src/index.ts";
import { FUNCTION_CATALOG } from "../../../src/functions/catalog.ts";
import * as core from "../../../src/functions/core/index.ts";
import { ensureAddinBuilt } from "../../support/build.ts";
import { readReferenceGrid, toAnnuityArguments, toRowObjects } from "../../support/data.ts";
import { type OfficeHost, startOfficeHost } from "../../support/office-host.ts";

const folder = ensureAddinBuilt();
const declared: string[] = JSON.parse(readFileSync(path.join(folder, "functions.json"), "utf8")).functions.map(
  ({ id }) => id,
);
const lazy = FUNCTION_CATALOG.filter(({ declaration }) => !(declaration.name in core));
const MAN = ["AVOE1999P", "m", 1960, 65];

const hosts: OfficeHost[] = [];
async function start(language?: string) {
  hosts.push(await startOfficeHost({ language }));
  return hosts[hosts.length - 1];
}
afterAll(() => hosts.forEach((host) => host.close()));

let excel: OfficeHost;
beforeAll(async () => {
  excel = await start();
});

test("every function of functions.json is registered once the first script has run", () => {
  expect(declared.length).toBeGreaterThan(10);
  expect([...excel.registeredAtLoad].sort()).toEqual([...declared].sort());
});

test("every example answers as the library does, with neither NaN nor null", async () => {
  const outcomes = await Promise.all(
    FUNCTION_CATALOG.map(({ declaration }) => excel.call(declaration.name, ...declaration.example)),
  );
  FUNCTION_CATALOG.forEach((known, index) => {
    const { name, example } = known.declaration;
    const result = known(...example);
    expect({ name, ...outcomes[index] }).toEqual({
      name,
      value: Array.isArray(result) ? JSON.parse(JSON.stringify(result)) : [[result]],
    });
    expect(outcomes[index].value.flat().filter((cell) => cell === null || typeof cell === "object")).toEqual([]);
  });
});

test("a cell for every reference annuity gives its value", async () => {
  const cases = toRowObjects(readReferenceGrid("avoe1999p-annuities.csv"));
  const outcomes = await Promise.all(
    cases.map((row) => excel.call("AVOE_ANNUITY", "AVOE1999P", ...toAnnuityArguments(row))),
  );
  expect(cases.length).toBeGreaterThan(50);
  cases.forEach((row, index) => expect(Math.abs(outcomes[index].value[0][0] - row.value)).toBeLessThan(1e-6));
});

test("errors carry their code and message, also inside an array", async () => {
  const [whole, element, short] = await Promise.all([
    excel.call("AVOE_ANNUITY", ...MAN, 6),
    excel.call("AVOE_ANNUITY", ...MAN, [[0.06], [6]]),
    excel.call("AVOE_QX", "AVOE1999P", "m", [[1960], [1961]], [[60], [61], [62]]),
  ]);
  const message = "interest is 6. Allowed: -0.05 to 0.25; write 6 % as 0.06 or 6%.";
  expect(whole).toEqual({ error: { code: "#VALUE!", message } });
  expect(element.value).toEqual([
    [expect.any(Number)],
    [expect.objectContaining({ valueType: "CustomFunctionError", code: "#VALUE!", message })],
  ]);
  expect(short.value[2][0]).toMatchObject({
    code: "#N/A",
    message: expect.toBeRefusal("shorterRange", { name: "birthYear" }),
  });
});

test("an error value among the arguments spoils its own element only", async () => {
  const { value } = await excel.call("AVOE_QX", "AVOE1999P", "m", 1960, [
    [65],
    [{ type: "CustomFunctionError", code: "#DIV/0!" }],
  ]);
  expect(value).toEqual([[expect.any(Number)], [expect.toBeRefusal("errorValue", { name: "age" })]]);
});

test("blanks as 0, null and empty text select defaults, leave an empty row empty and are refused for a birth year", async () => {
  const plain = AVOE_ANNUITY(...MAN, 0.06);
  await Promise.all(
    [0, null, ""].map(async (blank) => {
      const [defaults, rows, birthYear] = await Promise.all([
        excel.call("AVOE_ANNUITY", ...MAN, 0.06, blank, blank, blank, blank),
        excel.call("AVOE_ANNUITY", "AVOE1999P", [["m"], [blank]], [[1960], [blank]], [[65], [blank]], 0.06),
        excel.call("AVOE_ANNUITY", "AVOE1999P", "m", blank, 65, 0.06),
      ]);
      expect(defaults).toEqual({ value: [[plain]] });
      expect(rows).toEqual({ value: [[plain], [""]] });
      expect(birthYear.error).toBeRefusal("birthYearNeeded");
    }),
  );
});

test("interest of 0 is 0 %, and an interest known to be empty is refused", async () => {
  const [zero, ...empty] = await Promise.all(
    [0, null, "", undefined].map((interest) => excel.call("AVOE_ANNUITY", ...MAN, interest)),
  );
  expect(zero).toEqual({ value: [[AVOE_ANNUITY(...MAN, "0 %")]] });
  for (const { error } of empty) expect(error).toBeRefusal("missing", { name: "interest" });
});

test("no function fails unexpectedly, or lets a null through, when one argument is blank or wrong", async () => {
  const internalFault = expect.toBeRefusal("internalFault");
  const spoilers = [0, null, "", "?", true, { type: "CustomFunctionError", code: "#N/A" }];
  const calls = FUNCTION_CATALOG.flatMap(({ declaration: { name, example, parameters } }) =>
    parameters.flatMap((parameter, spoilt) =>
      spoilers.map(async (spoiler) => {
        const { value, error } = await excel.call(
          name,
          ...parameters.map((_, position) => (position === spoilt ? spoiler : example[position])),
        );
        const cells = error ? [error] : value.flat();
        const bad = cells.filter(
          (cell) =>
            cell === null ||
            (typeof cell === "object" &&
              (!cell.message || /\{\w+\}/.test(cell.message) || internalFault.asymmetricMatch(cell))),
        );
        return bad.length > 0 ? [{ name, parameter: parameter.name, spoiler, bad: bad[0] }] : [];
      }),
    ),
  );
  expect((await Promise.all(calls)).flat()).toEqual([]);
});

test("messages follow Office's display language although the pane never starts", async () => {
  const german = await start("de-DE");
  const { error } = await german.call("AVOE_ANNUITY", ...MAN, 6);
  expect(error?.message).toBe(
    "Rechnungszins (interest) ist 6. Erlaubt: -0,05 bis 0,25; schreiben Sie 6 % als 0,06 oder 6%.",
  );
});

test("other families load on first use, and again after the server was unreachable", async () => {
  const fresh = await start();
  const ownRequests = () => fresh.server.requests.filter((url) => !url.startsWith("https:"));
  await fresh.call("AVOE_QX", ...MAN);
  expect(ownRequests()).toEqual([]);

  const { name, example } = lazy[0].declaration;
  fresh.server.reachable = false;
  expect((await fresh.call(name, ...example)).error).toEqual({
    code: "#N/A",
    message: expect.toBeRefusal("familyNotLoaded", { name }),
  });
  fresh.server.reachable = true;
  expect(await fresh.call(name, ...example)).toHaveProperty("value");
});

test("a long call lets others be answered, and can be cancelled", async () => {
  const birthYears = [Array.from({ length: 150 }, (_, index) => 1890 + index)];
  const rates = Array.from({ length: 100_000 }, (_, index) => [index / 1e6]);
  const long = excel.call("AVOE_ANNUITY", "AVOE1999P", "m", birthYears, 65, rates);
  const short = excel.call("AVOE_ANNUITY", ...MAN, rates.slice(0, 1000));
  expect(await Promise.race([long.then(() => "long"), short.then(({ value }) => value.length)])).toBe(1000);
  long.cancel();
  expect(await long).toEqual({ error: { code: "#VALUE!", message: expect.toBeRefusal("cancelled") } });
});
