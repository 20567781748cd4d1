import { FUNCTION_CATALOG } from "../../src/functions/catalog.ts";
import type { FunctionDeclaration } from "../../src/functions/runtime/define-function.ts";
import { INPUT_SEARCH_WORDS, SEARCH_WORDS } from "../../src/messages/search-words.ts";
import { createFunctionSearch, listDocumentedOptions } from "../../src/taskpane/help/search.ts";

const searchFunctions = createFunctionSearch(FUNCTION_CATALOG);
const listNames = (query: string) => searchFunctions(query).map(({ known }) => known.declaration.name);

test.each([
  ["=avoe_ex(", "AVOE_EX"],
  ["commutation columns age", "AVOE_COMMUTATION"],
  ["GESTUTZTE", "AVOE_EX"],
  ["Witwenpension", "AVOE_ANNUITY"],
  ["widow's pension", "AVOE_ANNUITY"],
  ["widow", "AVOE_ANNUITY"],
  ["Leibrenten", "AVOE_ANNUITY"],
  ["Rentenbarwert", "AVOE_ANNUITY"],
  ["annuities", "AVOE_ANNUITY"],
  ["Rückstellung", "AVOE_PROVISION"],
  ["Rueckstellungen", "AVOE_PROVISION"],
  ["IAS 19", "AVOE_PROVISION"],
  ["DBO", "AVOE_PROVISION"],
  ["Lebenserwartung", "AVOE_EX"],
  ["Steigerungsbetrag", "FBS_FACTOR"],
  ["ruckstellung", "AVOE_PROVISION"],
  ["Anwartschaftsbarwert", "AVOE_ANNUITY"],
  ["Deckungsrückstellung", "AVOE_VALUE"],
  ["Invalidisierungswahrscheinlichkeit", "AVOE_QX"],
])("a search for %s finds %s first", (query, expected) => {
  expect(listNames(query)[0]).toBe(expected);
});

test.each([
  ["a synonym within a compound", "Lohnsteigerung", "AVOE_PROVISION"],
  ["both parts of a compound", "Zinssensitivität", "AVOE_SENSITIVITY"],
  ["the known start of a compound", "Kommutationszahlenwerk", "AVOE_COMMUTATION"],
  ["the known words of a phrase", "fernere Lebenserwartung", "AVOE_EX"],
])("a search matches %s: %s finds %s first", (_, query, expected) => {
  expect(listNames(query)[0]).toBe(expected);
});

test.each([
  ["Rechnungszins", "AVOE_ANNUITY", "argument interest"],
  ["vorschüssig", "AVOE_ANNUITY", "option timing"],
  ["nachschüssig", "AVOE_ANNUITY", "option timing"],
  ["unterjährig", "AVOE_ANNUITY", "argument frequency"],
  ["Rententrend", "AVOE_ANNUITY", "option growth"],
  ["Valorisierung", "AVOE_ANNUITY", "option growth"],
  ["Waisenrente", "AVOE_PROVISION", "option endAge"],
  ["ageShift", "AVOE_ANNUITY", "option ageShift"],
  ["Balducci", "AVOE_ANNUITY", "option fractional"],
])("a search for %s finds %s first, by its %s", (query, expectedName, expectedInput) => {
  const [{ known, inputs }] = searchFunctions(query);
  expect([known.declaration.name, `${inputs[0].kind} ${inputs[0].name}`]).toEqual([expectedName, expectedInput]);
});

test("every function is found first by its name, and names no input", () => {
  for (const known of FUNCTION_CATALOG) {
    expect(searchFunctions(known.declaration.name)[0]).toMatchObject({ known, inputs: [] });
  }
});

test("every argument and option finds its function", () => {
  const hitsByName = new Map<string, string[]>();
  for (const { declaration } of FUNCTION_CATALOG) {
    for (const name of listInputNames(declaration)) {
      expect(hitsByName.getOrInsertComputed(name, listNames)).toContain(declaration.name);
    }
  }
});

test.each(["xyzzy .*", "(", "x".repeat(10_000)])("nonsense finds nothing: %#", (query) => {
  expect(listNames(query)).toEqual([]);
});

test("every function, argument and option that has search words exists", () => {
  const declarations = FUNCTION_CATALOG.map(({ declaration }) => declaration);
  expect(declarations.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(SEARCH_WORDS)));
  expect(declarations.flatMap(listInputNames)).toEqual(expect.arrayContaining(Object.keys(INPUT_SEARCH_WORDS)));
});

function listInputNames(declaration: FunctionDeclaration): string[] {
  return [...declaration.parameters.map(({ name }) => name), ...listDocumentedOptions(declaration).map(([key]) => key)];
}
