import {
  AVOE_AGE,
  AVOE_ANNUITY,
  AVOE_AUDIT,
  AVOE_CHECK,
  AVOE_MARKOV_FULL,
  AVOE_QX,
  AVOE_THIELE,
  AVOE_VALUE,
  setLanguage,
} from "../../src/index.ts";
import { formatFindingLabels } from "../../src/audit/labels.ts";
import { getTempPath, runCli, writeTempFile } from "../support/command.ts";
import { toRowObjects } from "../support/data.ts";

beforeEach(() => setLanguage("de"));
afterAll(() => setLanguage("en"));

const HEADER = ["Geschlecht", "Geburtsdatum", "Status", "Jahrespension"];
const MAN = ["m", "8.2.1951", "Pensionist", 24000];
const value = (...rows) => AVOE_VALUE("AVOE1999P", rows, "31.12.2026", 0.06);

test.each([
  [() => value(HEADER.slice(1), MAN.slice(1)), "Bestand hat keine Spalte Geschlecht."],
  [
    () => AVOE_ANNUITY("AVOE1999P", "x", 1960, 65, 0.06),
    'Geschlecht (sex) ist "x". Erlaubt: m (männlich), f (weiblich), u (unisex).',
  ],
  [
    () => AVOE_ANNUITY("AVOE1999P", "m", 1960, 65, 0.06, "p", 65, 1, "timing=x"),
    "advance (vorschüssig), arrears (nachschüssig)",
  ],
  [() => AVOE_AGE("2000-03-01", "1999-12-31"), "ist 31.12.1999, also vor der Geburt am 01.03.2000"],
])("a refusal speaks German: %#", (call, message) => {
  expect(call).toThrow(message);
});

describe("German glosses", () => {
  const thiele = (header) =>
    AVOE_THIELE(
      [["active", "retired"]],
      [
        ["age", header],
        [60, 0.1],
      ],
      [["age"]],
      0.03,
    );

  test("a code has one", () => {
    expect(() => AVOE_QX("AVOE1999P", "m", 1960, 65, "i", "invalidity=x")).toThrow("permanent (dauernd)");
  });

  test("an option key or a state that is spelt like a code has none", () => {
    expect(() => AVOE_QX("AVOE1999P", "m", 1960, 65, "i", "x=1")).toThrow(/Erlaubt: .*\binvalidity[,.]/);
    expect(() => thiele("x>y")).toThrow("Zuständen: active, retired.");
  });

  test("a column or a field that is spelt like a code has none", async () => {
    expect(() => AVOE_MARKOV_FULL("AVOE1999P", "m", 1960, 0.03, [["age", "rehab"]])).toThrow(
      "withdrawal, rehab, recovery, permanent, death.",
    );
    const flags = ["--table", "AVOE1999P", "--date", "2026-12-31", "--map", "A=x", "-o", getTempPath("report.xlsx")];
    const { stderr } = await runCli(
      "--language",
      "de",
      "year-end",
      writeTempFile("list.csv", [HEADER, MAN].join("\n")),
      ...flags,
    );
    expect(stderr).toMatch(/Erlaubt: .*\bsalary,/);
  });
});

test("the check of a list names fields, codes and amounts in German", () => {
  const findings = toRowObjects(AVOE_CHECK([HEADER, MAN, ["w", "1.1.1950", "Karenz", 1000]], "31.12.2026"));
  const text = findings.map(({ message }) => message).join("\n");
  expect(text).toContain("aktiv, invalid, in Alterspension, hinterblieben");
  expect(text).toContain("Jahrespensionen 24.000,00");
  expect(text).not.toMatch(/\b(members|sex|birthDate|active|retired)\b/);
});

test("every audited figure has a label in words", () => {
  const labels = toRowObjects(AVOE_AUDIT()).flatMap((finding) => Object.values(formatFindingLabels(finding as any)));
  expect(labels.filter((label) => /[=_]|\b(m|f|vs|with|changes)\b|^[a-z]+[A-Z]/.test(label))).toEqual([]);
});
