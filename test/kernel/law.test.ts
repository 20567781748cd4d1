import { dateType } from "../../src/cells/value-types.ts";
import { findLawEndDate, getAustrianLaw } from "../../src/kernel/law.ts";
import { computeStatutoryPensionAge } from "../../src/kernel/pension-age.ts";
import { AUSTRIAN_LAW_VERSIONS } from "../../src/published/austrian-law.ts";

const parseDay = (text: string) => dateType.read(text, "date");
const getLawOn = (text: string) => getAustrianLaw(parseDay(text));

test.each(Object.entries(AUSTRIAN_LAW_VERSIONS))("each version of %s holds until the next one", (key, versions) => {
  expect(getLawOn("1950-01-01")[key]).toBe(versions[0]);
  expect(getAustrianLaw()[key]).toBe(versions.at(-1));
  versions.slice(1).forEach((version, index) => {
    const start = parseDay(version.validFrom!);
    expect(getAustrianLaw(start)[key]).toBe(version);
    expect(getAustrianLaw(start - 1)[key]).toBe(versions[index]);
    expect(findLawEndDate(key as any, start - 1)).toBe(start - 1);
  });
  expect(findLawEndDate(key as any, parseDay("2100-01-01"))).toBeUndefined();
});

test("earlier valuation dates get the earlier figures", () => {
  const shares = ["2001-12-31", "2002-12-31", "2003-12-31"].map((date) => getLawOn(date).abfertigungForTax.share);
  expect(shares).toEqual([0.5, 0.475, 0.45]);
  expect(["2017-12-31", "2018-12-31"].map((date) => getLawOn(date).vesting.years)).toEqual([5, 3]);
  expect(getLawOn("2026-12-31")).toBe(getLawOn("2027-12-31"));
});

test.each([
  ["m", "1966-10-01", "earliest", "2024-12-31", 62],
  ["m", "1966-10-01", "earliest", "2025-12-31", 63],
  ["f", "1963-12-01", "standard", "2022-12-31", 60],
  ["f", "1963-12-02", "standard", "2022-12-31", 60.5],
  ["f", "1963-12-02", "standard", "2023-12-31", 60],
  ["f", "1968-06-01", "standard", "2022-12-31", 64.5],
  ["f", "1968-06-02", "standard", "2022-12-31", 65],
  ["f", "1968-06-02", "standard", "2023-12-31", 64.5],
] as const)("%s born %s has the %s pension age, by the law of %s, of %d", (sex, birth, rule, date, expected) => {
  expect(computeStatutoryPensionAge(sex, parseDay(birth), rule, getLawOn(date))).toBe(expected);
});
