// Whatever the order of the steps, the pane gives what the command gives on the final inputs. All data is made up.
import * as fc from "fast-check";
import type { Page } from "playwright-core";
import { waitUntil } from "../support/browser.ts";
import { getTempPath, runCli, runCliAsJson, writeTempFile } from "../support/command.ts";
import { toRowObjects } from "../support/data.ts";
import { getFieldByLabel, navigateToView, openPaneAtView, reloadPane } from "../support/pane.ts";
import {
  chooseSalaryUnit,
  dropCells,
  dropReport,
  getConsentField,
  openDisclosure,
  openStoragePanel,
  pickFile,
  pickReport,
  readProvisions,
} from "../support/year-end-pane.ts";

const [LIST_PICKER, CURVE_PICKER] = ["List of staff", "Yield curve for IAS 19"];

const writeStaff = (name: string, salary: number, entry = "01.09.1995") =>
  writeTempFile(
    name,
    `PersNr;Geschlecht;Geburtsdatum;Eintritt;Monatsentgelt\n1;m;15.03.1970;${entry};${salary}\n2;w;22.07.1968;01.02.1990;5600`,
  );
const FAULTY_LIST = writeStaff("faulty.csv", 4900, "31.02.1995");
const LISTS = [writeStaff("staff.csv", 4900), writeStaff("raised.csv", 5100), FAULTY_LIST];
const CURVE = writeTempFile("curve.csv", "term,rate\n1,0.02\n10,0.035\n30,0.04");
const REPORTS = [
  {
    file: getTempPath("ugb-2025.xlsx"),
    flags: ["--ugb", "1.7%", "--method", "puc", "--salary-growth", "2.5%", "--withdrawal", "1%"],
    standards: ["ugb", "tax"],
    settings: ["salaryGrowth", "withdrawal", "method"],
  },
  {
    file: getTempPath("tax-2025.xlsx"),
    flags: ["--map", "Monatsentgelt=salary:twelfth"],
    standards: ["tax"],
    settings: [],
  },
];
const STANDARD_LABELS = { ugb: "UGB", tax: "Tax law", ias19: "IAS 19" };
const FIELDS = {
  "ugb.interest": { label: "Interest, UGB", standards: ["ugb"], isRequired: true },
  "ias19.interest": { label: "Interest, IAS 19", standards: ["ias19"], isRequired: true },
  salaryGrowth: { label: "Salary growth", standards: ["ugb", "ias19"], isRequired: true },
  withdrawal: { label: "Withdrawal", standards: ["ugb", "ias19"], isRequired: false },
};

/** What the user has given, kept without any code of the pane. A typed value of "" removes last year's. */
class UserModel {
  list?: string;
  unit?: string;
  report?: (typeof REPORTS)[number];
  hasCurve = false;
  hasConsent = false;
  lostFiles = new Set<"list" | "report">();
  typed: Record<string, string> = {};
  faultyKeys = new Set<string>();
  standards: Record<string, boolean> = {};

  constructor(readonly page: Page) {}

  get recordInUse() {
    return this.lostFiles.has("report") ? undefined : this.report;
  }

  hasStandard(standard: string) {
    const isImplied = standard === "ias19" && this.hasCurve;
    return this.standards[standard] ?? (isImplied || (this.recordInUse?.standards.includes(standard) ?? true));
  }

  isEditable(key: string) {
    return FIELDS[key].standards.some((each) => this.hasStandard(each)) && !(key === "ias19.interest" && this.hasCurve);
  }

  async loadList(file: string) {
    await pickFile(this.page, LIST_PICKER, file);
    this.list = file;
    this.lostFiles.delete("list");
  }

  async dropList() {
    if (this.list) await dropCells(this.page, LIST_PICKER);
    this.list = undefined;
    this.lostFiles.delete("list");
  }

  async chooseUnit(unit: string) {
    if (!this.list || this.lostFiles.has("list")) return;
    await chooseSalaryUnit(this.page, unit);
    this.unit = unit;
  }

  async loadReport(index: number) {
    if (!this.lostFiles.has("report") || this.report !== REPORTS[index]) await this.dropReport();
    await pickReport(this.page, REPORTS[index].file);
    this.report = REPORTS[index];
    this.lostFiles.delete("report");
  }

  async dropReport() {
    if (this.report) await dropReport(this.page);
    this.report = undefined;
    this.lostFiles.delete("report");
    this.typed = Object.fromEntries(Object.entries(this.typed).filter(([, text]) => text !== ""));
  }

  async toggleCurve() {
    await openDisclosure(this.page, "Curves, scales");
    await (this.hasCurve ? dropCells(this.page, CURVE_PICKER) : pickFile(this.page, CURVE_PICKER, CURVE));
    this.hasCurve = !this.hasCurve;
  }

  async type(key: string, text: string) {
    if (!this.isEditable(key)) return;
    const field = getFieldByLabel(this.page, FIELDS[key].label);
    // Filling in the text that a field already shows would be no input.
    await field.fill("x");
    this.faultyKeys.add(key);
    if (text === "x") return;
    await field.fill(text);
    this.faultyKeys.delete(key);
    if (text !== "" || this.recordInUse?.settings.includes(key)) this.typed[key] = text && `${text}%`;
    else delete this.typed[key];
    if (key.endsWith(".interest")) this.standards[FIELDS[key].standards[0]] = true;
  }

  async toggleStandard(standard: string) {
    this.standards[standard] = !this.hasStandard(standard);
    await this.page.getByRole("checkbox", { name: STANDARD_LABELS[standard], exact: true }).click();
  }

  async toggleConsent() {
    await openStoragePanel(this.page);
    await getConsentField(this.page).click();
    this.hasConsent = !this.hasConsent;
  }

  async visitCalculator() {
    await navigateToView(this.page, "calculator");
    await navigateToView(this.page, "year-end");
  }

  async reload() {
    await reloadPane(this.page, "year-end");
    if (!this.hasConsent) for (const key of ["list", "report"] as const) if (this[key]) this.lostFiles.add(key);
    await waitUntil(async () =>
      expect(await this.page.getByText(/^Choose .* again/).count()).toBe(this.lostFiles.size),
    );
    if (this.lostFiles.size > 0) expect(await readProvisions(this.page)).toEqual([]);
    if (this.recordInUse) await this.page.getByText(/The report at .* is in use/).waitFor();
  }

  /** Supplies only what a report still lacks. */
  async complete() {
    if (this.lostFiles.has("report")) await this.loadReport(REPORTS.indexOf(this.report!));
    const list = this.list === FAULTY_LIST ? undefined : this.list;
    if (!list || this.lostFiles.has("list")) await this.loadList(list ?? LISTS[0]);
    if (!this.hasStandard("tax")) await this.toggleStandard("tax");
    for (const [key, { isRequired }] of Object.entries(FIELDS)) {
      const hasValue = key in this.typed ? this.typed[key] !== "" : this.report?.settings.includes(key);
      if (this.faultyKeys.has(key) || (isRequired && !hasValue)) await this.type(key, "2.8");
    }
    if (this.hasStandard("ugb") && !this.report?.settings.includes("method")) {
      await getFieldByLabel(this.page, "Method, UGB").selectOption("teilwert");
    }
  }

  listFlags() {
    const options = Object.entries(this.typed).filter(([key]) => this.isEditable(key));
    const usesCurve = this.hasCurve && this.hasStandard("ias19");
    const standards = Object.keys(STANDARD_LABELS).filter((standard) => this.hasStandard(standard));
    return [
      ...(this.report ? ["--previous", this.report.file] : ["--date", "2026-12-31", "--table", "AVOE1999P"]),
      ...(this.unit ? ["--map", `Monatsentgelt=salary:${this.unit}`] : []),
      ...(usesCurve ? ["--ias19", `@${CURVE}`] : []),
      ...(this.hasStandard("ugb") && !this.report?.settings.includes("method") ? ["--method", "teilwert"] : []),
      ...options.flatMap(([key, text]) => ["--options", `${key}=${text}`]),
      ...["--standards", standards.join()],
    ];
  }
}

const stepArbitrary = fc.oneof(
  fc.tuple(fc.constant("loadList"), fc.constantFrom(...LISTS)),
  fc.tuple(fc.constant("chooseUnit"), fc.constantFrom("month", "twelfth")),
  fc.tuple(fc.constant("loadReport"), fc.constantFrom(0, 1)),
  fc.tuple(fc.constant("toggleStandard"), fc.constantFrom(...Object.keys(STANDARD_LABELS))),
  fc.tuple(fc.constant("reload")),
  fc.tuple(fc.constantFrom("dropList", "dropReport", "toggleCurve", "toggleConsent", "visitCalculator")),
  fc.tuple(fc.constantFrom("toggleCurve", "toggleConsent")),
  {
    weight: 2,
    arbitrary: fc.tuple(
      fc.constant("type"),
      fc.constantFrom(...Object.keys(FIELDS)),
      fc.constantFrom("2.1", "3.4", "", "x"),
    ),
  },
);

beforeAll(async () => {
  const basis = [writeStaff("staff-2025.csv", 4750), "--table", "AVOE1999P", "--date", "2025-12-31"];
  for (const { file, flags } of REPORTS) {
    expect(await runCli("year-end", ...basis, ...flags, "-o", file)).toMatchObject({ code: 0 });
  }
});

test("random sequences of loading, typing, dropping and reloading end in the command's provisions", async () => {
  const stepsArbitrary = fc.array(stepArbitrary, { minLength: 14, maxLength: 20 });
  const property = fc.asyncProperty(stepsArbitrary, async (steps) => {
    const pane = await openPaneAtView("year-end", { width: 350, today: "2027-01-15" });
    const user = new UserModel(pane.page);
    for (const [action, ...args] of steps) await user[action](...args);
    await user.complete();
    const output = ["-o", getTempPath("final.xlsx"), "--force"];
    const rows = toRowObjects(await runCliAsJson("year-end", user.list!, ...user.listFlags(), ...output));
    const expected = rows.map(({ provision }) => Number(provision.toFixed(2)));
    await waitUntil(async () => expect(await readProvisions(pane.page)).toEqual(expected));
    expect(pane.errors).toEqual([]);
    await pane.close();
  });
  // Shrinking would take minutes, and the failing steps are printed anyway.
  await fc.assert(property, { numRuns: Number(process.env.SEQUENCE_COUNT ?? 6), endOnFailure: true, unbiased: true });
}, 1_800_000);
