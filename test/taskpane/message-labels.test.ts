import { setLanguage } from "../../src/messages/language.ts";
import { replaceKeysByLabels } from "../../src/taskpane/components/message-labels.ts";

afterEach(() => setLanguage("en"));

test.each([
  ["portfolio", 'members, row 3: birthDate is "x".', 'Members, row 3: Date of birth is "x".'],
  ["portfolio", "The option spouseAgeGap=YEARS takes everyone.", "The option “Wife younger by” takes everyone."],
  ["year-end", "They need the option spouseAgeGap.", "They need the option “Wife younger by”."],
  ["fbs", "Supply them as the range laterFactors.", "Supply them as the range “Later factors”."],
  ["calculator", "birthYear is 1850.", "Year of birth is 1850."],
  ["calculator", "interest is 35.", "Interest is 35."],
])("%s shows its labels in: %s", (view, message, expected) => {
  expect(replaceKeysByLabels(message, view)).toBe(expected);
});

test.each([
  ["a key without a field in this view", "Use the option spouseAgeGap=YEARS."],
  ["an option with its value", "Set pensionAge=65."],
  ["the user's text", 'The cell holds "birthDate".'],
  ["a header that is required", "The range has no column birthYear."],
  ["a list of keys", "Allowed: group, spouseBirthYear, selectAge, timing."],
  ["prose", "The age is above the table's last age."],
])("a message keeps %s", (_, message) => {
  expect(replaceKeysByLabels(message, "calculator")).toBe(message);
});

test.each([
  ["calculator", "Geburtsjahr (birthYear) ist 1850.", "Geburtsjahr ist 1850."],
  ["portfolio", "Altersabstand (spouseAgeGap) ist 3.", "Altersabstand („Ehefrau jünger um“) ist 3."],
  ["portfolio", "Es fehlt die Option spouseAgeGap=JAHRE.", "Es fehlt die Option „Ehefrau jünger um“."],
])("%s shows its German labels in: %s", (view, message, expected) => {
  setLanguage("de");
  expect(replaceKeysByLabels(message, view)).toBe(expected);
});
