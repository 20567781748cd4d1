// The period and the multiple of a column of amounts: from the user, else its header, else the text around it.
import { createValueError, type Refusal } from "../../../kernel/refusal.ts";
import { formatMoneyAmount, translate } from "../../../messages/language.ts";
import { listTexts } from "../../../messages/lists.ts";
import { questionTexts } from "../../../messages/questions.ts";
import { getCellText, normalizeText, quoteCell, toHeaderKey } from "../../text.ts";
import { type AmountUnitInfo, parseAmountUnits } from "../../vocabulary/amount-words.ts";
import { listUnitAnswers } from "../answers.ts";
import { createQuestionError } from "../questions.ts";
import { isNonNumericText } from "../cell-classification.ts";
import { addListWarning, type ListColumn, listFieldColumns, type ListParseState } from "../parse-state.ts";
import type { AmountField } from "../schema.ts";
import { AMOUNT_PERIODS, AMOUNT_SCALES, isUnitInGroup, SALARY_BASES } from "../mapping.ts";
import { isUnitText } from "../header-matching.ts";
import { sampleRowIndices } from "./reader.ts";

/** The field that holds the number of payments a year. It serves the amounts and is not passed on. */
export const PAYMENTS_FIELD_KEY = "payments";

/** Most monthly pensions are below this, and most amounts in thousands below the next. */
const LARGE_FOR_A_MONTH = 5000;
const LARGE_FOR_THOUSANDS = 1000;
/** Most monthly salaries are below this, and most yearly ones above it. */
export const MONTHLY_SALARY_THRESHOLD = 20_000;
const WITH_SPECIAL_PAYMENTS = /\b(inkl|incl|mit|with|samt)\w*\W*(\w+\W+)?(sz|sonderz|special|13)/;
/** "Paid monthly" says nothing about the period for which an amount is stated. */
const PAYING = /zahl(t|bar|ung\b|ungsweise|weise)|ueberwies|paid|payable|vorschuessig|nachschuessig/;
/** Unlike "Jahresabschluss", these speak of the amounts. */
const YEARLY_AMOUNTS =
  /jaehrl|\bp\.? ?a\b|jahres(betr|pension|rente|wert|bezu)|(pro|je|per|im) (jahr|year|annum)|yearly|annual (amount|pension)/;
export const ABOUT_PAY = /gehalt|gehaelt|lohn|loehn|bezu|entgelt|betraege|salar|pay|amounts/;
const TIME_LIVED_IN_MONTHS = /personenmonat|(person|life).?months|\bin (monaten|months)/;

type Spoken = AmountUnitInfo & { readonly text: string };
type Scale = keyof typeof AMOUNT_SCALES;

/** The prose, and the cells of ignored columns that hold nothing but a unit, as "mtl." under "Zahlweise" does. */
export function collectUnitHints(draft: ListParseState): Spoken[] {
  const rows = sampleRowIndices(draft.records);
  const unitCells = draft.columns
    .filter(
      ({ field, isChosen, label }) =>
        (field === PAYMENTS_FIELD_KEY || (!field && !isChosen)) && !/^#|merk|note|comment/i.test(label),
    )
    .flatMap(({ index, name }) =>
      [...new Set(rows.map((row) => draft.grid[row][index]))]
        .slice(0, 20)
        .filter((cell) => isNonNumericText(cell) && isUnitText(getCellText(cell)))
        .map((cell) => `${name}: ${getCellText(cell)}`),
    );
  return [
    ...[...new Set(draft.prose)].map((text) => ({ ...parseAmountUnits(text), text })),
    // A cell speaks for its own row only, so it raises the question and never settles it.
    ...unitCells.map((text) => ({ ...parseAmountUnits(text), times: undefined, text })),
  ];
}

function ask(
  draft: ListParseState,
  column: ListColumn,
  reason: "listPeriodOpen" | "listScaleOpen" | "listSalaryOpen",
  text: string,
  units: readonly string[],
): void {
  const details = { column: quoteCell(column.name), text: `"${text.slice(0, 120)}"` };
  if (reason === "listSalaryOpen" && text === column.label && draft.source.isImported) {
    return addUnitQuestion(draft, column, createQuestionError(translate(questionTexts.salaryBasis, details)), units);
  }
  const isOwnWord = reason === "listPeriodOpen" && text === column.label && parseAmountUnits(text).times === undefined;
  const open = isOwnWord
    ? createValueError("listPaymentsOpen", { column: details.column })
    : createValueError(reason, details);
  addUnitQuestion(draft, column, open, units);
}

function addUnitQuestion(draft: ListParseState, column: ListColumn, refusal: Refusal, units: readonly string[]): void {
  const answers = listUnitAnswers(column, units, (unit) => unit === "monthly" && !units.includes("plain"));
  draft.questions.push({ refusal, blocks: true, field: column.field, column: column.name, answers });
}

/** Whether the list has the headers of a clean range, whose amounts are yearly by definition. */
function hasOwnHeaders({ columns }: ListParseState): boolean {
  return columns.every(({ field, label }) => !field || toHeaderKey(label) === toHeaderKey(field));
}

function statesYearlyAmounts({ periods, text }: Spoken): boolean {
  return periods.includes("year") && YEARLY_AMOUNTS.test(normalizeText(text));
}

function isNotYearly({ periods, times }: AmountUnitInfo): boolean {
  return times !== undefined || periods.some((period) => period !== "year");
}

function isMonthly({ periods }: AmountUnitInfo): boolean {
  return periods.length === 1 && (periods[0] === "month" || periods[0] === "payment");
}

/** One of `AMOUNT_PERIODS`, or any `xN`. `typical` is the column's median, in whole currency. */
export function resolveAmountPeriod(
  draft: ListParseState,
  column: ListColumn,
  field: AmountField,
  around: readonly Spoken[],
  typical: number,
): string {
  const hasPayments = listFieldColumns(draft, PAYMENTS_FIELD_KEY).length > 0;
  const answers = AMOUNT_PERIODS.filter((period) => period !== "monthly" || hasPayments);
  const open = (text: string): string => (ask(draft, column, "listPeriodOpen", text, answers), "yearly");
  const chosen = column.units.find((unit) => isUnitInGroup(AMOUNT_PERIODS, unit));
  if (chosen) return chosen === "monthly" && !hasPayments ? open(chosen) : chosen;

  const own = parseAmountUnits(column.label);
  const speaking = around.filter(isNotYearly);
  const counts = new Set([own, ...speaking].flatMap(({ times }) => times ?? []));
  const multiple = hasPayments ? "monthly" : counts.size === 1 ? `x${[...counts][0]}` : undefined;
  const details = { column: quoteCell(column.name), text: `"${speaking[0]?.text}"` };
  if (own.periods.length === 1 && own.periods[0] === "year") {
    if (speaking.length > 0) addListWarning(draft, "amount", translate(listTexts.yearlyDespiteText, details), column);
    return "yearly";
  }
  if (isNotYearly(own)) return (isMonthly(own) && multiple) || open(column.label);
  if (speaking.length === 0) {
    if (hasPayments) return open(listFieldColumns(draft, PAYMENTS_FIELD_KEY)[0].name);
    const isStated = !field.needsPeriod || hasOwnHeaders(draft) || around.some(statesYearlyAmounts);
    if (draft.source.isImported && !isStated && typical > 0) {
      const message = translate(questionTexts.periodAbsent, {
        column: details.column,
        median: formatMoneyAmount(typical),
      });
      addUnitQuestion(draft, column, createQuestionError(message), answers);
    }
    return "yearly";
  }
  const isClear = speaking.some(isMonthly) && !speaking.some(({ text }) => PAYING.test(normalizeText(text)));
  if (!isClear || !multiple || typical >= LARGE_FOR_A_MONTH) return open(speaking[0].text);
  addListWarning(draft, "amount", translate(listTexts.monthlyByText, details), column);
  return multiple;
}

/** What a column of pay holds. The clean range's own header always means one month's salary. */
export function resolveSalaryBase(
  draft: ListParseState,
  column: ListColumn,
  around: readonly Spoken[],
  typical: number,
): keyof typeof SALARY_BASES {
  const chosen = column.units.find((unit) => unit in SALARY_BASES);
  if (chosen || column.label === column.field) return (chosen ?? "month") as keyof typeof SALARY_BASES;
  const open = (text: string): "month" => (
    ask(draft, column, "listSalaryOpen", text, Object.keys(SALARY_BASES)),
    "month"
  );
  const own = parseAmountUnits(column.label);
  if (WITH_SPECIAL_PAYMENTS.test(normalizeText(column.label))) return open(column.label);
  const inclusive = around.find(
    ({ text }) => WITH_SPECIAL_PAYMENTS.test(normalizeText(text)) && ABOUT_PAY.test(normalizeText(text)),
  );
  if (inclusive) return open(inclusive.text);
  if (isMonthly(own)) return "month";
  if (own.periods.join() === "year" && (own.times === 12 || own.times === 14)) return `of${own.times}`;
  if (own.periods.length > 0 || typical >= MONTHLY_SALARY_THRESHOLD) return open(column.label);
  const other = around.find(({ periods }) => periods.length > 0 && !periods.includes("month"));
  const isAboutPay = other && ABOUT_PAY.test(normalizeText(other.text));
  return isAboutPay ? open(other.text) : "month";
}

/** `typical` is the column's median as it is written. */
export function resolveAmountScale(
  draft: ListParseState,
  column: ListColumn,
  field: AmountField,
  around: readonly Spoken[],
  typical: number,
): Scale {
  const answers = field.isMoney ? Object.keys(AMOUNT_SCALES) : ["plain", "thousands"];
  const chosen = column.units.find((unit) => unit in AMOUNT_SCALES);
  if (chosen) return chosen as Scale;
  const open = (text: string): Scale => (ask(draft, column, "listScaleOpen", text, answers), "plain");
  const own = parseAmountUnits(column.label);
  const inMonths = field.isMoney
    ? undefined
    : around.find(({ text }) => TIME_LIVED_IN_MONTHS.test(normalizeText(text)));
  if (inMonths) return open(inMonths.text);
  if (own.scale) return own.scale === "millions" ? open(column.label) : own.scale;
  const spoken = around.find(({ scale }) => scale !== undefined);
  if (!spoken) return "plain";
  if (spoken.scale !== "thousands" || !field.isMoney || own.hasCurrency || typical >= LARGE_FOR_THOUSANDS) {
    return open(spoken.text);
  }
  addListWarning(
    draft,
    "amount",
    translate(listTexts.thousandsByText, { column: quoteCell(column.name), text: `"${spoken.text}"` }),
    column,
  );
  return "thousands";
}
