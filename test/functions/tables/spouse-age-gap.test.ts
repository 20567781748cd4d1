import { AVOE_ANNUITY } from "../../../src/functions/core/index.ts";
import { AVOE_VALUE } from "../../../src/functions/portfolio/index.ts";
import { toRowObjects } from "../../support/data.ts";

const survivors = (sex, benefit, options) => AVOE_ANNUITY("AVOE1999P", sex, 1970, 56, 0.03, benefit, 65, 12, options);

test.each(["aw", "iw", "pw"])("%s takes the wife as that many years younger than the husband", (benefit) => {
  expect(survivors("m", benefit, "spouseAgeGap=3")).toBe(survivors("m", benefit, "spouseBirthYear=1973"));
  expect(survivors("f", benefit, "spouseAgeGap=3")).toBe(survivors("f", benefit, "spouseBirthYear=1967"));
  expect(survivors("f", benefit, "spouseAgeGap=0")).toBe(survivors("f", benefit, "spouseBirthYear=1970"));
});

test("a spouse's own date of birth comes first, and only the other rows carry the remark", () => {
  const list = (spouse) => [
    ["sex", "birthDate", "status", "pension", "survivorShare", "spouseBirthDate"],
    ["m", "1955-05-01", "retired", 10000, 0.6, "1965-01-01"],
    ["m", "1955-05-01", "retired", 10000, 0.6, spouse],
  ];
  const assumed = toRowObjects(AVOE_VALUE("AVOE1999P", list(""), "2026-12-31", 0.03, "spouseAgeGap=3"));
  const known = toRowObjects(AVOE_VALUE("AVOE1999P", list("1958-07-01"), "2026-12-31", 0.03));
  expect(assumed.map(({ survivor }) => survivor)).toEqual(known.map(({ survivor }) => survivor));
  expect(assumed.map(({ message }) => message.includes("married"))).toEqual([false, true]);
});
