// Careers are drawn one by one, month by month, and what they are paid is averaged.
import { AVOE_QX } from "../../../src/functions/core/index.ts";
import { evaluatePersonProvision, YEAR_END_TEST_TABLE } from "./support.ts";

const CAREERS = 60_000;
const [INTEREST, GROWTH, WITHDRAWAL, DEPENDANTS, PAID_LEAVERS, ON_COSTS] = [0.035, 0.025, 0.04, 0.7, 0.25, 0.08];
const SALARY = 4000;

function seeded(seed: number) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

const monthsOfPay = (years: number) =>
  years >= 25 ? 12 : years >= 20 ? 9 : years >= 15 ? 6 : years >= 10 ? 4 : years >= 5 ? 3 : years >= 3 ? 2 : 0;
const JUBILEES = { 300: 1, 420: 2, 480: 3 };

/** The mean and its standard error, of the present value and of its earned part. */
function simulated(benefit: string, { sex, birthDate, age, service, yearsToGo }) {
  const rates = (kind) =>
    Array.from(
      { length: yearsToGo },
      (_, year) => AVOE_QX(YEAR_END_TEST_TABLE, sex, parseInt(birthDate), age + year, kind, "baseYear=2008") as number,
    );
  const [deaths, invalidities, random] = [rates("qa"), rates("i"), seeded(20261231)];
  const sums = { presentValue: [0, 0], provision: [0, 0] };
  for (let career = 0; career < CAREERS; career++) {
    const paid = { presentValue: 0, provision: 0 };
    function pay(month: number, salaries: number) {
      const value = salaries * SALARY * ((1 + GROWTH) / (1 + INTEREST)) ** (month / 12);
      paid.presentValue += value;
      paid.provision += (value * service) / (service + month);
    }
    function leave(month: number, share: number) {
      if (benefit === "abfertigung") pay(month, (share * monthsOfPay(Math.floor((service + month) / 12)) * 14) / 12);
    }
    for (let month = 1; month <= 12 * yearsToGo; month++) {
      if (benefit === "jubilaeum" && JUBILEES[service + month]) pay(month, JUBILEES[service + month] * (1 + ON_COSTS));
      const year = Math.floor((month - 1) / 12);
      if (month % 12 === 6) {
        const fate = random();
        if (fate >= deaths[year] + invalidities[year]) continue;
        leave(month, fate >= deaths[year] ? 1 : random() < DEPENDANTS ? 0.5 : 0);
        break;
      }
      if (month === 12 * yearsToGo) leave(month, 1);
      else if (month % 12 === 0 && random() < WITHDRAWAL) {
        leave(month, random() < PAID_LEAVERS ? 1 : 0);
        break;
      }
    }
    for (const key of ["presentValue", "provision"]) {
      sums[key][0] += paid[key];
      sums[key][1] += paid[key] ** 2;
    }
  }
  return Object.entries(sums).map(([key, [sum, squares]]) => {
    const mean = sum / CAREERS;
    return { key, mean, error: Math.sqrt((squares / CAREERS - mean ** 2) / CAREERS) };
  });
}

// Age, completed months of service and years to go on 1 January 2017 are worked out by hand.
describe.each([
  { sex: "m", birthDate: "1971-03-10", entryDate: "1992-05-17", age: 46, service: 295, yearsToGo: 19 },
  { sex: "f", birthDate: "1966-09-15", entryDate: "1997-11-01", age: 50, service: 230, yearsToGo: 13 },
  { sex: "m", birthDate: "1958-01-20", entryDate: "1982-08-31", age: 59, service: 412, yearsToGo: 6 },
])("one born on $birthDate who entered on $entryDate", (member) => {
  test.each([
    ["abfertigung", `dependants=${DEPENDANTS}; paidLeavers=${PAID_LEAVERS}`],
    ["jubilaeum", `onCosts=${ON_COSTS}`],
  ])("has the %s of the simulation, within four standard errors", (benefit, options) => {
    const { sex, birthDate, entryDate, age, service, yearsToGo } = member;
    const ours = evaluatePersonProvision(
      { sex, birthDate, entryDate, salary: SALARY, salaryGrowth: GROWTH },
      { benefit, options, standard: "ias19", date: "2016-12-31", interest: INTEREST, withdrawal: WITHDRAWAL },
    );
    expect(ours).toMatchObject({ age, service: service / 12, pensionAge: age + yearsToGo });
    for (const { key, mean, error } of simulated(benefit, member)) {
      expect(error).toBeLessThan(0.005 * mean);
      expect(Math.abs(ours[key] - mean)).toBeLessThan(4 * error);
    }
  });
});
