// Asks about salaries and pensions that cannot be taken as they stand.
import type { Cell } from "../../cells/cell.ts";
import { listUnitAnswers } from "../../cells/lists/answers.ts";
import { parseWrittenAmount } from "../../cells/lists/cell-classification.ts";
import { addListWarning, type ListColumn } from "../../cells/lists/parse-state.ts";
import { createKeyedAnswer, NUMBER_PLACEHOLDER, parseChoiceNumber } from "../../cells/lists/questions.ts";
import { MONTHLY_SALARY_THRESHOLD } from "../../cells/lists/readers/amount-units.ts";
import { computeMedian, multiplyAndRound, sampleRowIndices } from "../../cells/lists/readers/reader.ts";
import { formatRecordNames } from "../../cells/lists/record-names.ts";
import { applySkips, MAX_SINGLE_QUESTIONS, resolveForRows } from "../../cells/lists/row-questions.ts";
import { quoteCell } from "../../cells/text.ts";
import { formatMoneyAmount, translate } from "../../messages/language.ts";
import { getUnitText } from "../../messages/lists.ts";
import { answerTexts, questionTexts } from "../../messages/questions.ts";
import type { PersonCells } from "./person-cells.ts";

/** Below this, pay is by the hour. Marginal employment pays several times as much a month. */
const MIN_MONTHLY_SALARY = 100;
/** A yearly salary among monthly ones is above both this amount and this multiple of their median. */
const YEARLY_SALARY = { minimum: 25_000, multiple: 6 } as const;
const MIN_YEARLY_PENSION = 100;
const FACTOR_CHOICE = `x${NUMBER_PLACEHOLDER}`;

/** A whole column of such salaries is in another unit. Returns whether the user has confirmed them. */
function confirmLargeSalaries({ draft }: PersonCells, column: ListColumn, median: number): boolean {
  const message = translate(questionTexts.largeSalaries, {
    column: quoteCell(column.name),
    median: formatMoneyAmount(median),
  });
  if (!draft.source.isImported) {
    addListWarning(draft, "amount", message, column);
    return false;
  }
  const inSchilling = createKeyedAnswer(
    `currency:${column.name}`,
    "ats",
    translate(answerTexts.inCurrency, { code: "ATS" }),
  );
  const otherAnswers = [...listUnitAnswers(column, ["of14", "of12", "cents"]), inSchilling];
  const choices = { keep: answerTexts.keepAmounts };
  return Boolean(
    draft.collector.resolve({
      key: `unit:${column.name}`,
      message,
      choices,
      otherAnswers,
      field: "salary",
      column: column.name,
    }),
  );
}

/** Returns the rows whose pay is in doubt, whether or not the user has answered. */
export function askAboutPay(people: PersonCells): number[] {
  const { draft, fields } = people;
  const [column] = fields.salary?.columns ?? [];
  if (!column || draft.questions.some(({ field }) => field === "salary")) return [];
  const getSalary = (row: number): number => people.getAmount("salary", row);
  const median = computeMedian(
    sampleRowIndices(draft.records)
      .map(getSalary)
      .filter((salary) => salary >= MIN_MONTHLY_SALARY),
  );
  if (
    median >= MONTHLY_SALARY_THRESHOLD &&
    column.units.length === 0 &&
    !confirmLargeSalaries(people, column, median)
  ) {
    return [];
  }
  const limit = Math.max(YEARLY_SALARY.minimum, YEARLY_SALARY.multiple * (median || 0));
  const isOdd = (cell: Cell): boolean =>
    cell === "0" || (typeof cell === "number" && cell > 0 && (cell < MIN_MONTHLY_SALARY || cell > limit));
  let rows = draft.records.filter(
    (row) =>
      isOdd(people.getCell("salary", row)) && people.isActive(row) && !people.hasLeft(row) && !people.isDead(row),
  );
  if (rows.length === 0) return [];
  // A further layer of a promise need not repeat the salary.
  const paidKeys = people.collectPersonKeys((row) => getSalary(row) > 0);
  rows = rows.filter(
    (row) => people.getCell("birthDate", row) && (getSalary(row) > 0 || !paidKeys.has(people.getPersonKey(row))),
  );
  function classifyPay(row: number): "noPay" | "hourlyPay" | "yearlyPay" {
    if (getSalary(row) === 0) return "noPay";
    return getSalary(row) > limit ? "yearlyPay" : "hourlyPay";
  }
  function formatMessage(group: readonly number[]): string {
    const amounts = new Set(group.slice(0, MAX_SINGLE_QUESTIONS).map((row) => formatMoneyAmount(getSalary(row))));
    const details = {
      column: quoteCell(column.name),
      rows: formatRecordNames(draft, group),
      amounts: [...amounts].join("; "),
    };
    return translate(questionTexts[classifyPay(group[0])], details);
  }
  const getGroupKey = (row: number): string => `${classifyPay(row)} ${people.isLaterEntrant(row)}`;
  const salaries = new Map<number, Cell>();
  for (const group of Map.groupBy(rows, getGroupKey).values()) {
    const [hasAmount, concernsLaterEntrants] = [getSalary(group[0]) > 0, people.isLaterEntrant(group[0])];
    if (!draft.source.isImported) {
      if (hasAmount) addListWarning(draft, "amount", formatMessage(group), column);
      continue;
    }
    const choices = resolveForRows(draft, "pay", group, MAX_SINGLE_QUESTIONS, (subset) => ({
      message: formatMessage(subset),
      choices: {
        ...(subset.length === 1 && { [NUMBER_PLACEHOLDER]: answerTexts.monthlyPay }),
        ...(hasAmount && { [FACTOR_CHOICE]: answerTexts.multiplyPay }),
        skip: answerTexts.skipRows,
        keep: answerTexts.keepAmounts,
      },
      field: "salary",
      column: column.name,
      concernsLaterEntrants,
    }));
    for (const [row, choice] of applySkips(draft, choices)) {
      const factor = parseChoiceNumber(choice, FACTOR_CHOICE);
      const salary = factor ? multiplyAndRound(getSalary(row), factor) : parseWrittenAmount(choice);
      if (salary) salaries.set(row, salary);
    }
  }
  people.overrideCells("salary", salaries);
  return rows;
}

/** `9,000` is nine euros in a file whose other columns have a decimal comma. A clean range may value a pension of 1. */
export function askAboutTinyPensions(people: PersonCells): void {
  const { draft, fields } = people;
  const [column] = fields.pension?.columns ?? [];
  if (
    !column ||
    !draft.source.isImported ||
    column.label === "pension" ||
    draft.questions.some(({ field }) => field === "pension")
  ) {
    return;
  }
  const getPension = (row: number): number => people.getAmount("pension", row);
  const rows = draft.records.filter((row) => getPension(row) > 0 && getPension(row) < MIN_YEARLY_PENSION);
  const choices = resolveForRows(draft, "pension", rows, 0, (group) => ({
    message: translate(questionTexts.tinyPension, {
      column: quoteCell(column.name),
      amount: formatMoneyAmount(getPension(group[0])),
      rows: formatRecordNames(draft, group),
    }),
    choices: { thousands: getUnitText("thousands"), keep: answerTexts.keepAmounts },
    field: "pension",
    column: column.name,
  }));
  const scaledRows = rows.filter((row) => choices.get(row) === "thousands");
  people.overrideCells("pension", new Map(scaledRows.map((row) => [row, multiplyAndRound(getPension(row), 1000)])));
}
