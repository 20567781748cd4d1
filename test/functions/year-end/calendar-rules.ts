// Date arithmetic on ISO dates that shares no code with the product. It supplies the expected values of tests.

function countDaysInMonth(year: number, month: number): number {
  const isLeapYear = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return [31, isLeapYear ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1];
}

const padNumber = (value: number) => (value < 10 ? `0${value}` : `${value}`);

/** A month or day outside its range carries over. */
export function formatDate(year: number, month: number, day: number): string {
  const monthIndex = (((month - 1) % 12) + 12) % 12;
  [year, month] = [year + (month - 1 - monthIndex) / 12, monthIndex + 1];
  if (day < 1) return formatDate(year, month - 1, day + (month === 1 ? 31 : countDaysInMonth(year, month - 1)));
  const dayCount = countDaysInMonth(year, month);
  return day > dayCount ? formatDate(year, month + 1, day - dayCount) : `${year}-${padNumber(month)}-${padNumber(day)}`;
}

export const parseDate = (date: string) => [+date.slice(0, 4), +date.slice(5, 7), +date.slice(8)];

export function addDays(date: string, dayCount: number): string {
  const [year, month, day] = parseDate(date);
  return formatDate(year, month, day + dayCount);
}

/** A day that the target month lacks moves to the first of the next month. */
export function addMonths(date: string, monthCount: number): string {
  const [year, month, day] = parseDate(date);
  const [sameDay, nextFirst] = [formatDate(year, month + monthCount, day), formatDate(year, month + monthCount + 1, 1)];
  return sameDay < nextFirst ? sameDay : nextFirst;
}

/** The largest n for which `addMonths(from, n)` is not after `to`. */
export function countMonths(from: string, to: string): number {
  const [[fromYear, fromMonth], [toYear, toMonth]] = [parseDate(from), parseDate(to)];
  const monthCount = 12 * (toYear - fromYear) + toMonth - fromMonth;
  return addMonths(from, monthCount) <= to ? monthCount : monthCount - 1;
}

/** Halves are rounded down. */
export const roundMonthsToYears = (monthCount: number) => Math.ceil(monthCount / 12 - 0.5) + 0;

/** The nearest age on `date`. It rises six months after the birthday. */
export const computeNearestAge = (birthDate: string, date: string) => Math.round(countMonths(birthDate, date) / 12);

/** Men: 65. Women: 60 up to 1963, then half a year more for each half-year of birth, up to 65. */
export function computeStandardPensionAge(sex: string, birthDate: string): number {
  const [year, month] = parseDate(birthDate);
  return sex === "m" ? 65 : Math.min(65, Math.max(60, 60 + (year - 1964) + (month <= 6 ? 0.5 : 1)));
}

/** The first of the month on or after the day on which `age` is reached. */
export function computePensionStart(birthDate: string, age: number): string {
  const [year, month, day] = parseDate(addMonths(birthDate, Math.round(12 * age)));
  return formatDate(year, day === 1 ? month : month + 1, 1);
}

/** The pension age on the yearly grid, where `firstDay` is the day after the valuation date. */
export function computeGridPensionAge(birthDate: string, pensionAge: number, firstDay: string): number {
  if (Number.isInteger(pensionAge)) return pensionAge;
  const monthsToStart = countMonths(firstDay, computePensionStart(birthDate, pensionAge));
  return computeNearestAge(birthDate, firstDay) + roundMonthsToYears(monthsToStart);
}

/** The months of pay after `serviceMonths`, by § 23 AngG. */
export function getAbfertigungMonths(serviceMonths: number): number {
  const stepCount = [3, 5, 10, 15, 20, 25].filter((years) => serviceMonths >= 12 * years).length;
  return [0, 2, 3, 4, 6, 9, 12][stepCount];
}
