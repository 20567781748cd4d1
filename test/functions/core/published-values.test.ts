import {
  AVOE_ANNUITY,
  AVOE_ASSURANCE,
  AVOE_JOINT,
  AVOE_JOINT_ASSURANCE,
  AVOE_SURVIVAL,
} from "../../../src/functions/core/index.ts";
import { describeWithPublicFiles, getPublicFilePath, readCsvGrid, toRowObjects } from "../../support/data.ts";
import { buildTestTable, expectClose, listIntegerRange, sumNumbers } from "../../support/tables.ts";

const checkValues = (name) => toRowObjects(readCsvGrid(getPublicFilePath(name)));
const makeham = (A, B, c, last) =>
  buildTestTable(20, last, { q: (x) => 1 - Math.exp(-A - (B * c ** x * (c - 1)) / Math.log(c)) });

describeWithPublicFiles("other people's published values", () => {
  test("AVÖ 2005R, generation 1935 at 4 %, within 1e-9", () => {
    const rates = readCsvGrid(getPublicFilePath("Austria_Annuities_AVOe2005R.csv"))
      .slice(3)
      .map((row) => [0, 1, 3, 4, 6, 15, 17].map((column) => row[column]));
    const table = [
      ["baseYear", 2001],
      ["damping", 0.01],
      ["age", "q_m", "trend_m", "q_f", "trend_f", "q_u", "trend_u"],
      ...rates,
    ];
    const rows = checkValues("check_AVOe2005R_yob1935_4pct.csv");
    expect(rows).toHaveLength(122);
    for (const row of rows) {
      const [ours] = AVOE_ANNUITY(table, [["m", "f", "u"]], 1935, row.age, 0.04) as number[][];
      [row.aDue_male, row.aDue_female, row.aDue_unisex].forEach((published, sex) =>
        expect(Math.abs(ours[sex] - published)).toBeLessThan(1e-9),
      );
    }
  });

  test("the Standard Ultimate Life Table at 5 %, to the printed digit", () => {
    const table = makeham(0.00022, 2.7e-6, 1.124, 130);
    const rows = checkValues("check_SULT_5pct.csv");
    expect(rows).toHaveLength(81);
    for (const row of rows) {
      const life = [table, "u", "", row.age];
      const endowment = (years) => (AVOE_SURVIVAL(...life, years) as number) / 1.05 ** years;
      expect(AVOE_ANNUITY(...life, 0.05)).toBeCloseTo(row.a_x, 4);
      expect(AVOE_ASSURANCE(...life, 0.05)).toBeCloseTo(row.A_x, 5);
      expect(AVOE_ASSURANCE(...life, 1.05 ** 2 - 1)).toBeCloseTo(row["2A_x"], 5);
      for (const years of [10, 20]) {
        expect(AVOE_ANNUITY(...life, 0.05, "p", 65, 1, `term=${years}`)).toBeCloseTo(row[`a_x:${years}`], 4);
        expect((AVOE_ASSURANCE(...life, 0.05, "", "", `term=${years}`) as number) + endowment(years)).toBeCloseTo(
          row[`A_x:${years}`],
          5,
        );
        expect(endowment(years)).toBeCloseTo(row[`${years}_E_x`], 5);
      }
    }
  });

  // The book's values run past the printed l_x, which ends at 110, so the table is built from its law: 1000 μ = 0.7 +
  // 0.05 · 10^(0.04 x).
  describe("Bowers' joint lives at 6 %", () => {
    const table = makeham(0.0007, 0.00005, 10 ** 0.04, 140);
    const lives = (x) => Math.exp(-0.0007 * x - (0.00005 * 10 ** (0.04 * x)) / Math.log(10 ** 0.04));
    const directSum = (x, y, interest) =>
      sumNumbers(listIntegerRange(0, 100).map((t) => (lives(x + t) * lives(y + t)) / (1 + interest) ** t)) /
      lives(x) /
      lives(y);
    const pairs = () =>
      checkValues("check_bowers_ILT_joint_6pct.csv").flatMap((row) =>
        [
          ["xx", 0],
          ["x_x10", 10],
        ].map(([suffix, older]) => ({
          x: row.x,
          y: row.x + older,
          annuity: row[`aDue_${suffix}`],
          moments: [row[`1000A_${suffix}`], row[`1000_2A_${suffix}`]],
        })),
      );

    test("17 of the 18 annuities to the printed digit; the book has 12.29706 for 12.297067", () => {
      const ours = pairs().map(({ x, y, annuity }) => ({
        x,
        y,
        annuity,
        value: AVOE_JOINT(table, "u", "", x, "u", "", y, 0.06) as number,
      }));
      expect(ours).toHaveLength(18);
      for (const { x, y, value } of ours) expectClose(value, directSum(x, y, 0.06));
      expect(ours.filter(({ annuity, value }) => value.toFixed(5) !== annuity.toFixed(5))).toEqual([
        { x: 47, y: 47, annuity: 12.29706, value: expect.closeTo(12.297067, 6) },
      ]);
    });

    // A direct sum over the book's law, and one over its printed l_x, both miss its seventh digit by up to two units.
    // So the print is held to the six digits that 1 − d·ä can take from its own annuities, and the direct sum to all.
    test("the assurances", () => {
      for (const { x, y, moments } of pairs()) {
        [0.06, 1.06 ** 2 - 1].forEach((interest, moment) => {
          const value = AVOE_JOINT_ASSURANCE(table, "u", "", x, "u", "", y, interest) as number;
          expectClose(value, 1 - (interest / (1 + interest)) * directSum(x, y, interest));
          expect(1000 * value).toBeCloseTo(moments[moment], 3);
        });
      }
    });
  });
});
