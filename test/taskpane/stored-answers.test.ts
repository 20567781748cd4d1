import { LIST_KINDS } from "../../src/import/list/kinds.ts";
import { removeMappingEntries, summarizeAnswers } from "../../src/taskpane/lists/stored-answers.ts";

const MAPPING = {
  columns: [{ column: "Fixum", field: "salary", units: [] }],
  codes: [
    { field: "sex", code: "m" },
    { field: "status", written: "Karenz", code: "ignore" },
  ],
  answers: [
    { question: "hidden:12-9f3a77c1", choice: "skip" },
    { question: "pay:4", choice: "3800" },
    { question: "other:x", choice: "y" },
  ],
};

test("a loaded mapping's codes and answers are worded once, however many parts share it", () => {
  const summaries = summarizeAnswers([MAPPING, { ...MAPPING }], LIST_KINDS.staff);
  expect(summaries.map(({ question, answer }) => [question, answer])).toEqual([
    ["Sex, in sheets without that column", "men"],
    ['Status "Karenz"', "leave these rows out"],
    ["Hidden rows: (12 in all)", "leave out"],
    ["Monthly pay of 4", "3800"],
    ["other:x", "y"],
  ]);
  expect(removeMappingEntries(MAPPING, summaries[0].entries)).toEqual({ ...MAPPING, codes: MAPPING.codes.slice(1) });
});
