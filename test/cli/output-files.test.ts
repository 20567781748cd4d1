import fs, {
  chmodSync,
  existsSync,
  linkSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { getTempPath, runCli } from "../support/command.ts";

const STAFF = "id,sex,birthDate,status,entryDate,pension\n1,m,1950-01-01,retired,,1000\n";
const FAULTY_STAFF = `${STAFF}2,m,1950-02-31,retired,,1000\n`;
const BASIS = ["--table", "AVOE1999P", "--date", "2026-12-31"];
let directory: string;
const resolvePath = (name: string) => path.join(directory, name);
const readText = (name: string) => readFileSync(resolvePath(name), "utf8");
function writeFile(name: string, content: string) {
  writeFileSync(resolvePath(name), content);
  return resolvePath(name);
}
const runYearEnd = (...flags: string[]) => runCli("year-end", resolvePath("staff.csv"), ...BASIS, ...flags);

beforeEach(() => {
  directory = mkdtempSync(getTempPath("outputs-"));
  writeFile("staff.csv", STAFF);
});
afterEach(() => jest.restoreAllMocks());

describe.each(
  [
    ["year-end", "absent.csv", ...BASIS, "-o"],
    ["year-end", "absent.csv", ...BASIS, "-o", getTempPath("new.xlsx"), "--save-mapping"],
    ["value", "absent.csv", ...BASIS, "--interest", "6%", "--save-mapping"],
    ["import", "absent.csv", "-o"],
    ["migrate", "absent.xls", "-o"],
    ["workbook", "--table", "absent.csv", "--sex", "m", "--interest", "6%", "-o"],
  ].map((args) => [args.join(" "), args] as const),
)("%s", (_, args) => {
  test("checks the path before it reads any input", async () => {
    const getMessage = async (file: string) => (await runCli(...args, file)).stderr;
    fs.mkdirSync(resolvePath("directory.xlsx"));
    expect(await getMessage(writeFile("old.xlsx", "old"))).toBeRefusal("importOutputExists");
    expect(await getMessage(resolvePath("absent/out.xlsx"))).toBeRefusal("outputDirectoryMissing");
    expect(await getMessage(resolvePath("directory.xlsx"))).toBeRefusal("outputIsDirectory");
  });
});

test.each([
  ["value", "--interest", "@FILE"],
  ["value", "--interest", "6%", "--options", "@FILE#A1:B2"],
  ["value", "--interest", "6%", "--withdrawal", "@FILE"],
  ["value", "--interest", "6%", "--table", "FILE"],
  ["year-end", "--ias19", "@FILE"],
  ["year-end", "--options", "onCosts=0; ugb.interest=@FILE"],
  ["year-end", "--previous", "FILE"],
])("a mapping does not replace an input of %s %s %s", async (command, ...flags) => {
  const file = writeFile("input.csv", "old");
  const { stderr } = await runCli(
    ...[command, resolvePath("staff.csv"), ...BASIS, ...flags.map((flag) => flag.replace("FILE", file))],
    ...(command === "value" ? [] : ["-o", resolvePath("out.xlsx")]),
    ...["--save-mapping", file, "--force"],
  );
  expect([stderr, readText("input.csv")]).toEqual([expect.toBeRefusal("outputIsInput"), "old"]);
});

test.each([symlinkSync, linkSync])("an output that links to an input is refused", async (createLink) => {
  createLink(resolvePath("staff.csv"), resolvePath("link.xlsx"));
  expect((await runYearEnd("-o", resolvePath("link.xlsx"), "--force")).stderr).toBeRefusal("outputIsInput");
});

test("two outputs must differ, even through a link to a new file", async () => {
  symlinkSync("out.xlsx", resolvePath("link.json"));
  const { stderr } = await runYearEnd("-o", resolvePath("out.xlsx"), "--save-mapping", resolvePath("link.json"));
  expect([stderr, existsSync(resolvePath("out.xlsx"))]).toEqual([expect.toBeRefusal("outputTwice"), false]);
});

test("the mapping that was read may be replaced by a mapping, but not by a list", async () => {
  const args = ["import", resolvePath("staff.csv")];
  const mapping = resolvePath("mapping.json");
  await runCli(...args, "--save-mapping", mapping);
  expect((await runCli(...args, "--mapping", mapping, "--save-mapping", mapping, "--force")).code).toBe(0);
  expect((await runCli(...args, "--mapping", mapping, "-o", mapping, "--force")).stderr).toBeRefusal("outputIsInput");
});

test("a replaced file keeps its permissions and the link to it", async () => {
  chmodSync(writeFile("old.xlsx", "old"), 0o640);
  symlinkSync("old.xlsx", resolvePath("link.xlsx"));
  expect((await runYearEnd("-o", resolvePath("link.xlsx"), "--force")).code).toBe(0);
  expect(lstatSync(resolvePath("link.xlsx")).isSymbolicLink()).toBe(true);
  expect([statSync(resolvePath("old.xlsx")).mode & 0o777, readText("old.xlsx").slice(0, 2)]).toEqual([0o640, "PK"]);
});

test.each([["year-end", ...BASIS], ["import"]])("a faulty row in %s replaces no file", async (command, ...flags) => {
  const args = [command, writeFile("staff.csv", FAULTY_STAFF), ...flags, "--force", "-o"];
  const { code, stderr } = await runCli(...args, writeFile("old.xlsx", "old"), "--save-mapping", resolvePath("m.json"));
  expect([code, stderr, readText("old.xlsx")]).toEqual([1, expect.stringContaining("was not replaced"), "old"]);
  expect(readdirSync(directory).sort()).toEqual(["old.xlsx", "staff.csv"]);
  expect([(await runCli(...args, resolvePath("new.xlsx"))).code, existsSync(resolvePath("new.xlsx"))]).toEqual([
    1,
    true,
  ]);
});

test("a disk that fills during the second file leaves both old files, and no other", async () => {
  const flags = ["-o", writeFile("old.xlsx", "old"), "--save-mapping", writeFile("old.json", "old"), "--force"];
  const write = fs.writeFileSync;
  jest
    .spyOn(fs, "writeFileSync")
    .mockImplementationOnce(write)
    .mockImplementationOnce((file) => {
      write(file, "partial");
      throw Object.assign(new Error("no space left on device"), { code: "ENOSPC" });
    });
  expect(await runYearEnd(...flags)).toMatchObject({ code: 1, stderr: expect.stringContaining("ENOSPC") });
  expect([readText("old.xlsx"), readText("old.json")]).toEqual(["old", "old"]);
  expect(readdirSync(directory).sort()).toEqual(["old.json", "old.xlsx", "staff.csv"]);
});
