import { readReferenceGrid, toRowObjects } from "./data.ts";

export const SYNTHETIC_UNDAMPED_TABLE = [["baseYear", 2008], ...readReferenceGrid("synthetic-table.csv")];
const SYNTHETIC_ROWS_BY_AGE = new Map(
  toRowObjects(readReferenceGrid("synthetic-table.csv")).map((row) => [row.age, row]),
);
const LAST_AGE = 120;

/**
 * Monthly present values on the made-up table as forward sums over survivors. It shares no code with the product,
 * which runs backward recursions. `partnerProbability` replaces h.
 */
export function createForwardSumValuer(
  sex: string,
  born: number,
  interest: number,
  partnerProbability = (x: number): number => SYNTHETIC_ROWS_BY_AGE.get(x)![`h_${sex}`],
) {
  const v = 1 / (1 + interest);
  const k12 = 11 / 24 + (143 / 864) * (1 - interest / 2) * interest;
  const death =
    (kind, who = sex, year = born) =>
    (x) =>
      x >= LAST_AGE
        ? 1
        : Math.min(
            1,
            SYNTHETIC_ROWS_BY_AGE.get(x)![`${kind}_${who}`] *
              Math.exp(-SYNTHETIC_ROWS_BY_AGE.get(x)![`trend_${who}`] * (year + x - 2008)),
          );
  const [qa, qi, qp] = ["qa", "qi", "qp"].map((kind) => death(kind));
  const invalidity = (x) => SYNTHETIC_ROWS_BY_AGE.get(x)![`i_${sex}`];
  const leaving = (x) => qa(x) + invalidity(x);

  /** The discounted sum of `yearly` over those who stay, plus `atEnd` for those who reach `end`. */
  function sum(from, end, exit, yearly, atEnd = 0) {
    let [total, weight] = [0, 1];
    for (let x = from; x < end; x++) {
      total += weight * yearly(x);
      weight *= v * (1 - exit(x));
    }
    return total + weight * atEnd;
  }
  const annuity = (from, end, exit) => (from >= end ? 0 : sum(from, end, exit, () => 1, k12) - k12);
  const midYear = (value, x) => (value(x) + value(x + 1)) / 2;
  const cached = (compute) => {
    const known = new Map();
    return (x) => known.get(x) ?? known.set(x, compute(x)).get(x);
  };
  const onDeath = cached((x) => {
    const y = Math.round(SYNTHETIC_ROWS_BY_AGE.get(x)![`y_${sex}`]);
    const widowed = death("qw", sex === "m" ? "f" : "m", born + x - y);
    const h = x < LAST_AGE ? midYear(partnerProbability, x) : partnerProbability(x);
    return Math.sqrt(v) * h * midYear((age) => annuity(age, LAST_AGE + 1, widowed), y);
  });
  const p = (x) => annuity(x, LAST_AGE + 1, qp);
  const pw = (x) => sum(x, LAST_AGE + 1, qp, (age) => qp(age) * onDeath(age));

  /** The values with pension age z. */
  return (z: number, invalidsRetire: boolean) => {
    const end = invalidsRetire ? z : LAST_AGE + 1;
    const i = cached((x) => annuity(x, end, qi));
    const ip = cached((x) => (invalidsRetire ? sum(x, z, qi, () => 0, p(z)) : 0));
    const iw = cached((x) => sum(x, end, qi, (age) => qi(age) * onDeath(age), invalidsRetire ? pw(z) : 0));
    const onInvalidity = (value) => (x) => invalidity(x) * Math.sqrt(v) * midYear(value, x);
    return {
      p,
      pw,
      i,
      iw,
      w: (x) => annuity(x, LAST_AGE + 1, death("qw")),
      a: (x) => annuity(x, z, leaving),
      ai: (x) => sum(x, z, leaving, onInvalidity(i)),
      ap: (x) => sum(x, z, leaving, onInvalidity(ip), p(z)),
      aw: (x) => sum(x, z, leaving, (age) => qa(age) * onDeath(age) + onInvalidity(iw)(age), pw(z)),
      /** An active member's benefits when the amount depends on the age at which they start. */
      graded: (x, share, amountAt) =>
        sum(
          x,
          z,
          leaving,
          (age) =>
            amountAt(age + 1) * (onInvalidity(i)(age) + share * (qa(age) * onDeath(age) + onInvalidity(iw)(age))),
          amountAt(z) * (p(z) + share * pw(z)),
        ),
    };
  };
}
