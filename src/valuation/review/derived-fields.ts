// Folds the auxiliary columns into pay, pension and service, so that the clean range has one column for each.
import { isBlank } from "../../cells/blanks.ts";
import type { Cell } from "../../cells/cell.ts";
import { listUnitAnswers } from "../../cells/lists/answers.ts";
import type { ListField } from "../../cells/lists/list.ts";
import { HOURS_UNITS } from "../../cells/lists/mapping.ts";
import { createQuestionError } from "../../cells/lists/questions.ts";
import { addAmountCells } from "../../cells/lists/readers/amounts.ts";
import { multiplyAndRound } from "../../cells/lists/readers/reader.ts";
import { parseCellNumber } from "../../cells/numbers.ts";
import { getCellText, quoteCell } from "../../cells/text.ts";
import { createNumberType, dateType } from "../../cells/value-types.ts";
import { type SerialDay, toCalendarDate, toSerialDay } from "../../kernel/calendar.ts";
import { translate } from "../../messages/language.ts";
import { getUnitText } from "../../messages/lists.ts";
import { questionTexts } from "../../messages/questions.ts";
import type { PersonCells } from "./person-cells.ts";

/** More than full time occurs with agreed overtime. */
const MAX_HOURS_SHARE = 1.25;
const MAX_CREDITED_YEARS = 60;

/** Removes an auxiliary field from those that are passed on, and returns it. */
function takeField({ fields }: PersonCells, key: string): ListField | undefined {
  const field = fields[key];
  delete fields[key];
  return field;
}

/** Reads `24/40` as 0.6. */
export function parseHoursFraction(cell: Cell): number | undefined {
  const [, hours, fullTime] = /^([\d.,]+) ?\/ ?((?:3[6-9]|40)(?:[.,]\d+)?)$/.exec(getCellText(cell)) ?? [];
  return fullTime === undefined ? undefined : parseCellNumber(hours) / parseCellNumber(fullTime);
}

/** The figure that stands for full time in the column, or undefined while that is open. */
function resolveFullTime({ draft }: PersonCells, { columns: [column], cell }: ListField): number | undefined {
  const isBareFigure = (written: Cell): boolean => typeof written !== "string" || !written.includes("%");
  const isFraction = (row: number): boolean =>
    !isBareFigure(cell(row)) || !(parseCellNumber(cell(row)) > MAX_HOURS_SHARE);
  const [unit = draft.records.every(isFraction) ? "plain" : undefined] = column.units;
  if (unit === undefined) {
    const refusal = createQuestionError(translate(questionTexts.hoursUnit, { column: quoteCell(column.name) }));
    const answers = listUnitAnswers(column, HOURS_UNITS.slice(1));
    draft.questions.push({ refusal, blocks: true, field: "salary", column: column.name, answers });
    return undefined;
  }
  if (unit !== "plain") column.how.push(translate(getUnitText(unit, "hoursShare")));
  return unit === "plain" ? 1 : unit === "percent" ? 100 : Number(unit.slice("of".length));
}

/** An empty cell is full time. */
function multiplyByHours(people: PersonCells): void {
  const [share, { salary }] = [takeField(people, "hoursShare"), people.fields];
  const fullTime = share && salary && resolveFullTime(people, share);
  if (!share || !salary || !fullTime) return;
  const [bareType, percentType] = [fullTime, 1].map((whole) => createNumberType(0, MAX_HOURS_SHARE * whole));
  people.setField("salary", (row) => {
    const [amount, cell] = [salary.cell(row), share.cell(row)];
    if (typeof amount !== "number" || amount === 0 || isBlank(cell)) return amount;
    const fraction = typeof cell === "string" ? parseHoursFraction(cell) : undefined;
    if (fraction) return multiplyAndRound(amount, fraction);
    const isPercent = typeof cell === "string" && cell.includes("%");
    const figure = share.read(row, isPercent ? percentType : bareType) as number;
    return multiplyAndRound(amount, isPercent ? figure : figure / fullTime) || "0";
  });
}

function applyOverridingPay(people: PersonCells): void {
  const [overriding, { salary }] = [takeField(people, "overridingPay"), people.fields];
  if (!overriding) return;
  const readSalary = (row: number): Cell =>
    (isBlank(overriding.cell(row)) || overriding.cell(row) === "0" ? salary : overriding)?.cell(row);
  people.setField("salary", readSalary, overriding.columns);
}

function addExtraAmounts(people: PersonCells, key: string, extraKey: string): void {
  const [extra, main] = [takeField(people, extraKey), people.fields[key]];
  if (!extra) return;
  people.setField(key, main ? (row) => addAmountCells([main.cell(row), extra.cell(row)]) : extra.cell, extra.columns);
}

function applyEarlierEntry(people: PersonCells): void {
  const [earlier, { entryDate }] = [takeField(people, "earlierEntry"), people.fields];
  if (!earlier) return;
  function readEntry(row: number): Cell {
    const [day, own] = [earlier?.read(row, dateType), entryDate?.cell(row)];
    return day === undefined || (typeof own === "number" && own > 0 && own < day) ? own : day;
  }
  people.setField("entryDate", readEntry, earlier.columns);
}

function subtractMonths(day: SerialDay, months: number): SerialDay {
  const { year, month, day: dayOfMonth } = toCalendarDate(day);
  const index = 12 * year + month - 1 - months;
  const getFirstDay = (monthIndex: number): SerialDay =>
    toSerialDay(Math.floor(monthIndex / 12), (monthIndex % 12) + 1, 1);
  return Math.min(getFirstDay(index) + dayOfMonth - 1, getFirstDay(index + 1) - 1);
}

/** Credited service moves back the day from which service counts, by whole months. */
function addCreditedService(people: PersonCells): void {
  const credited = takeField(people, "creditedService");
  if (!credited) return;
  const [column] = credited.columns;
  const [unit = "years"] = column.units;
  column.how.push(translate(getUnitText(unit, "creditedService")));
  const type = createNumberType(0, unit === "months" ? 12 * MAX_CREDITED_YEARS : MAX_CREDITED_YEARS);
  const original = people.fields.serviceDate;
  function readServiceDate(row: number): Cell {
    const [figure, own] = [credited?.read(row, type), original?.cell(row) ?? null];
    const start = isBlank(own) ? people.getDay("entryDate", row) : own;
    if (!figure || typeof start !== "number") return own;
    const months = Math.round(unit === "months" ? figure : 12 * figure);
    return unit === "total" ? Math.min(start, subtractMonths(people.date + 1, months)) : subtractMonths(start, months);
  }
  people.setField("serviceDate", readServiceDate, credited.columns);
}

export function deriveFields(people: PersonCells): void {
  multiplyByHours(people);
  applyOverridingPay(people);
  addExtraAmounts(people, "salary", "extraPay");
  addExtraAmounts(people, "pension", "extraPension");
  applyEarlierEntry(people);
  addCreditedService(people);
}
