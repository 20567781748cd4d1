// Made-up careers and lifetimes are drawn from a seeded generator. Calendar dates decide what each of them is paid,
// and the yearly grid decides when death, invalidity, withdrawal and retirement act.
import { AVOE_QX } from "../../../src/functions/core/index.ts";
import {
  addDays,
  addMonths,
  computeGridPensionAge,
  computeNearestAge,
  computePensionStart,
  computeStandardPensionAge,
  countMonths,
  getAbfertigungMonths,
  parseDate,
} from "./calendar-rules.ts";
import { evaluatePersonProvision, type PersonRecord, YEAR_END_TEST_TABLE } from "./support.ts";

const SAMPLE_COUNT = 100_000;
const FIRST_DAY = "2027-01-01";
const [INTEREST, SALARY_GROWTH, WITHDRAWAL, SALARY, PENSION] = [0.035, 0.025, 0.04, 4000, 12_000];
const JUBILEES = [
  { years: 25, months: 1 },
  { years: 35, months: 2 },
  { years: 40, months: 3 },
];
const { floor, min, max, sqrt } = Math;

type Random = () => number;

/** The mean of `drawValue` must be within four standard errors of `actual`, and precise enough to show a fault. */
function expectSimulatedMean(actual: number, drawValue: (random: Random) => number): void {
  let seed = 20261231;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  let [sum, sumOfSquares] = [0, 0];
  for (let index = 0; index < SAMPLE_COUNT; index++) {
    const value = drawValue(random);
    sum += value;
    sumOfSquares += value ** 2;
  }
  const mean = sum / SAMPLE_COUNT;
  const standardError = sqrt(max(0, sumOfSquares / SAMPLE_COUNT - mean ** 2) / SAMPLE_COUNT);
  expect(standardError).toBeLessThanOrEqual(0.005 * mean);
  expect(Math.abs(actual - mean)).toBeLessThanOrEqual(4 * standardError + 1e-9 * mean);
}

/** The rates of the next `yearCount` years. */
function listRates(sex: string, birthDate: string, age: number, kind: string, yearCount: number): number[] {
  return Array.from(
    { length: yearCount },
    (_, year) =>
      AVOE_QX(YEAR_END_TEST_TABLE, sex, parseDate(birthDate)[0], age + year, kind, "baseYear=2008") as number,
  );
}

/** Returns a function that draws the end of service: its month on the grid, and its cause. */
function createExitSampler({ sex, birthDate }: PersonRecord, yearsToGo: number, withdrawal: number) {
  const age = computeNearestAge(birthDate, FIRST_DAY);
  const [deathRates, invalidityRates] = ["qa", "i"].map((kind) => listRates(sex, birthDate, age, kind, yearsToGo));
  return (random: Random) => {
    for (let year = 0; year < yearsToGo; year++) {
      const draw = random();
      if (draw < deathRates[year]) return { month: 12 * year + 6, cause: "death" };
      if (draw < deathRates[year] + invalidityRates[year]) return { month: 12 * year + 6, cause: "invalidity" };
      if (year < yearsToGo - 1 && random() < withdrawal) return { month: 12 * year + 12, cause: "withdrawal" };
    }
    return { month: 12 * yearsToGo, cause: "retirement" };
  };
}

function resolveRetirement({ sex, birthDate, pensionAge = computeStandardPensionAge(sex, birthDate) }: PersonRecord) {
  const yearsToGo = computeGridPensionAge(birthDate, pensionAge, FIRST_DAY) - computeNearestAge(birthDate, FIRST_DAY);
  return { pensionStart: computePensionStart(birthDate, pensionAge), yearsToGo: max(0, yearsToGo) };
}

// `finalService` and `gridService` are the months at the true start of the pension and at the end of the grid. A step
// of the scale or a jubilee lies between them.
describe.each([
  { sex: "m", birthDate: "1966-05-15", entryDate: "2006-03-01", finalService: 303, gridService: 298 },
  { sex: "m", birthDate: "1966-08-31", entryDate: "2006-10-31", finalService: 298, gridService: 302 },
  { sex: "m", birthDate: "1972-02-29", entryDate: "2002-02-28", finalService: 420, gridService: 418 },
  { sex: "m", birthDate: "1972-02-29", entryDate: "2002-03-02", finalService: 419, gridService: 417 },
  { sex: "f", birthDate: "1966-03-15", entryDate: "1988-11-30", finalService: 478, gridService: 481 },
  { sex: "f", birthDate: "1967-09-30", entryDate: "2006-12-15", finalService: 297, gridService: 300 },
  { sex: "m", birthDate: "1962-05-15", entryDate: "2002-03-01", finalService: 303, gridService: 298 },
])("$sex, born on $birthDate, who entered on $entryDate", ({ finalService, gridService, ...member }) => {
  const { pensionStart, yearsToGo } = resolveRetirement(member);
  const service = countMonths(member.entryDate, FIRST_DAY);
  const discountSalary = (month: number) => SALARY * ((1 + SALARY_GROWTH) / (1 + INTEREST)) ** (month / 12);
  const evaluateBenefit = (benefit: string) =>
    evaluatePersonProvision(
      { ...member, salary: SALARY, salaryGrowth: SALARY_GROWTH, scheme: "old" },
      { benefit, standard: "ias19", interest: INTEREST, withdrawal: WITHDRAWAL },
    );

  test("has the stated service", () => {
    expect([countMonths(member.entryDate, pensionStart), service + 12 * yearsToGo]).toEqual([
      finalService,
      gridService,
    ]);
  });

  test("has the Abfertigung of the simulation", () => {
    const drawExit = createExitSampler(member, yearsToGo, WITHDRAWAL);
    const shares = { death: 0.5, invalidity: 1, withdrawal: 0, retirement: 1 };
    const drawPayment = (random: Random, isEarnedOnly: boolean) => {
      const { month, cause } = drawExit(random);
      const serviceAtExit = cause === "retirement" ? finalService : min(finalService, service + month);
      const value = (shares[cause] * getAbfertigungMonths(serviceAtExit) * discountSalary(month) * 14) / 12;
      return isEarnedOnly ? (value * service) / (service + month) : value;
    };
    const { presentValue, provision } = evaluateBenefit("abfertigung");
    expectSimulatedMean(presentValue, (random) => drawPayment(random, false));
    expectSimulatedMean(provision, (random) => drawPayment(random, true));
  });

  test("has the jubilees of the simulation", () => {
    const drawExit = createExitSampler(member, yearsToGo, WITHDRAWAL);
    const jubilees = JUBILEES.filter(({ years }) => {
      const anniversary = addMonths(member.entryDate, 12 * years);
      return anniversary > FIRST_DAY && anniversary <= pensionStart;
    }).map(({ years, months }) => {
      const dueMonth = 12 * years - service;
      return { dueMonth, value: months * discountSalary(dueMonth), earnedShare: service / (12 * years) };
    });
    const drawPayment = (random: Random, isEarnedOnly: boolean) => {
      const { month, cause } = drawExit(random);
      let sum = 0;
      for (const { dueMonth, value, earnedShare } of jubilees) {
        if (cause === "retirement" || dueMonth <= month) sum += isEarnedOnly ? earnedShare * value : value;
      }
      return sum;
    };
    const { presentValue, provision } = evaluateBenefit("jubilaeum");
    expectSimulatedMean(presentValue, (random) => drawPayment(random, false));
    expectSimulatedMean(provision, (random) => drawPayment(random, true));
  });
});

/** The time of death in months, for someone alive in `fromMonth`. Deaths are uniform within each year. */
function drawDeathMonth(random: Random, deathRates: number[], fromMonth: number): number {
  for (let year = floor(fromMonth / 12); year < deathRates.length; year++) {
    const elapsed = max(0, fromMonth / 12 - year);
    const draw = random() * (1 - elapsed * deathRates[year]) + elapsed * deathRates[year];
    if (draw < deathRates[year]) return 12 * (year + draw / deathRates[year]);
  }
  return Infinity;
}

const SPOUSE = { survivorShare: 0.6, spouseBirthDate: "1950-01-01", spouseSex: "f" };

test.each<PersonRecord>([
  { status: "retired", sex: "m", birthDate: "1964-02-29", endDate: "2029-02-28" },
  { status: "retired", sex: "m", birthDate: "1941-08-31", endDate: "2035-07-31", ...SPOUSE },
  { status: "retired", sex: "m", birthDate: "1941-08-31", endDate: "2033-03-15", ...SPOUSE, spouseSex: "m" },
  { status: "survivor", sex: "f", birthDate: "1938-05-31", endDate: "2032-02-29" },
  { status: "invalid", sex: "f", birthDate: "1966-03-15", endDate: "2036-10-31", ...SPOUSE },
  { status: "deferred", sex: "m", birthDate: "1968-11-30", endDate: "2039-04-30" },
  { status: "active", sex: "m", birthDate: "1969-10-31", endDate: "2034-10-31", pensionAge: 62, invalidityShare: 0.8 },
  { status: "active", sex: "m", birthDate: "1967-04-20", endDate: "2041-08-31", invalidityShare: 1, ...SPOUSE },
])("$status, born on $birthDate: a pension until $endDate has the value of the simulation", (member) => {
  const {
    status,
    sex,
    birthDate,
    endDate,
    invalidityShare = 0,
    survivorShare = 0,
    spouseSex,
    spouseBirthDate,
  } = member;
  const age = computeNearestAge(birthDate, FIRST_DAY);
  const isInService = status === "active" || status === "deferred";
  const yearsToGo = isInService || status === "invalid" ? resolveRetirement(member).yearsToGo : 0;
  // A future pension starts on the yearly grid and has its true duration.
  const endMonth = isInService
    ? 12 * yearsToGo + countMonths(resolveRetirement(member).pensionStart, addDays(endDate, 1))
    : countMonths(FIRST_DAY, addDays(endDate, 1));
  const yearCount = Math.ceil(endMonth / 12);
  const drawExit = createExitSampler(member, isInService ? yearsToGo : 0, 0);
  // Anyone who is out of service before the pension age is an invalid, and becomes a pensioner at that age.
  const deathRates = [
    ...listRates(sex, birthDate, age, "qi", yearsToGo),
    ...listRates(sex, birthDate, age, status === "survivor" ? "qw" : "qp", yearCount).slice(yearsToGo),
  ];
  // The spouse's age is the member's, less the difference between their years of birth.
  const spouseAge = spouseBirthDate && age - (parseDate(spouseBirthDate)[0] - parseDate(birthDate)[0]);
  const spouseDeathRates = spouseBirthDate ? listRates(spouseSex, spouseBirthDate, spouseAge, "qw", yearCount) : [];
  const cumulativeValues = [0];
  for (let month = 0; month < endMonth; month++) {
    cumulativeValues.push(cumulativeValues[month] + (PENSION / 12) * (1 + INTEREST) ** (-month / 12));
  }
  /** The instalments in advance that fall due from `fromMonth` on and before `toMonth`. */
  const sumInstalments = (fromMonth: number, toMonth: number) =>
    max(0, cumulativeValues[min(endMonth, -floor(-toMonth))] - cumulativeValues[min(endMonth, fromMonth)]);

  const { presentValue } = evaluatePersonProvision(
    { ...member, pension: PENSION, entryDate: status === "active" ? "1995-05-31" : "" },
    { benefit: "pension", standard: "ias19", interest: INTEREST, options: "approximation=exact" },
  );
  expectSimulatedMean(presentValue, (random) => {
    const { month, cause } = drawExit(random);
    const deathMonth = cause === "death" ? month : drawDeathMonth(random, deathRates, month);
    const oldAgeMonth = cause === "invalidity" ? 12 * yearsToGo : month;
    const own =
      invalidityShare * sumInstalments(month, min(deathMonth, oldAgeMonth)) + sumInstalments(oldAgeMonth, deathMonth);
    if (survivorShare === 0 || deathMonth === Infinity) return own;
    // A survivor's pension starts in the middle of the year of death.
    const survivorMonth = 12 * floor(deathMonth / 12) + 6;
    return own + survivorShare * sumInstalments(survivorMonth, drawDeathMonth(random, spouseDeathRates, 0));
  });
});
