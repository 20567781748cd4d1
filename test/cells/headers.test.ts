import { findColumns } from "../../src/cells/headers.ts";
import { parseSettingEntries } from "../../src/cells/setting-rows.ts";
import { getHeaderAliases } from "../../src/cells/vocabulary/columns.ts";

test("a column is found under any of its words, whatever the case and the spacing", () => {
  const header = ["Notes", "date_of_birth", " GESCHL. "];
  expect(findColumns(header, "list", getHeaderAliases(["sex", "birthDate", "id"]), ["sex"])).toEqual({
    sex: 2,
    birthDate: 1,
  });
});

test("a word that one list adds means nothing in another", () => {
  expect(findColumns(["Lj"], "list", getHeaderAliases(["age"], { age: ["Lj"] }), [])).toEqual({ age: 0 });
  expect(findColumns(["Lj"], "list", getHeaderAliases(["age"]), [])).toEqual({});
});

test("a setting of 0 is a value in a file, and an empty cell in a range", () => {
  const row = ["Trendabschwächung:", 0];
  expect(parseSettingEntries(row, { zeroIsValue: true })[0]).toMatchObject({ key: "damping", value: 0 });
  expect(parseSettingEntries(row, { zeroIsValue: false })[0]).toMatchObject({ key: "damping", value: undefined });
});
