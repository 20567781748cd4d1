import type { FunctionDeclaration, WorksheetFunction } from "../../functions/runtime/define-function.ts";
import {
  findOptionsParameter,
  listEffectiveOptionKeys,
  type OptionDefinition,
} from "../../functions/runtime/options.ts";
import type { LocalizedText } from "../../messages/language.ts";
import { COMMON_FUNCTION_COUNT, INPUT_SEARCH_WORDS, SEARCH_WORDS } from "../../messages/search-words.ts";
import { containsStem, type QueryVariant, splitWords, Vocabulary } from "./query.ts";

/** What a match costs, by where it is found. The cheapest match ranks first. */
const COSTS = { exactName: 0, keywords: 1, description: 4, remarks: 5, scatteredWords: 4 } as const;
const MAX_SHOWN_INPUTS = 2;
const NAMES_BY_USE = Object.keys(SEARCH_WORDS);

/** An argument or an option. */
export interface FunctionInput {
  readonly kind: "argument" | "option";
  readonly name: string;
  readonly description: LocalizedText;
  readonly label?: LocalizedText;
  readonly choices?: readonly string[];
}

export interface FunctionHit {
  readonly known: WorksheetFunction;
  /** The arguments and options that matched. */
  readonly inputs: readonly FunctionInput[];
}

interface SearchField {
  readonly words: readonly string[];
  readonly cost: number;
  readonly input?: FunctionInput;
}

interface Match {
  readonly cost: number;
  readonly fields: readonly SearchField[];
}

export function listDocumentedOptions({ parameters }: FunctionDeclaration): [string, OptionDefinition][] {
  const parameter = findOptionsParameter(parameters);
  return parameter ? listEffectiveOptionKeys(parameter).map((key) => [key, parameter.options[key]]) : [];
}

function getUseRank({ declaration: { name } }: WorksheetFunction): number {
  return NAMES_BY_USE.includes(name) ? NAMES_BY_USE.indexOf(name) : NAMES_BY_USE.length;
}

export function listCommonFunctions(functions: readonly WorksheetFunction[]): WorksheetFunction[] {
  return functions.toSorted((a, b) => getUseRank(a) - getUseRank(b)).slice(0, COMMON_FUNCTION_COUNT);
}

function listInputs(declaration: FunctionDeclaration): FunctionInput[] {
  return [
    ...declaration.parameters.map((parameter) => ({ ...parameter, kind: "argument" as const })),
    ...listDocumentedOptions(declaration).map(([name, option]) => ({
      ...option,
      kind: "option" as const,
      name,
      choices: option.type.choices,
    })),
  ];
}

/** Both languages are searched, as actuaries mix them. */
function listSearchFields(declaration: FunctionDeclaration): SearchField[] {
  const { name, summary, remarks } = declaration;
  const createField = (cost: number, texts: (string | undefined)[], input?: FunctionInput): SearchField => ({
    words: splitWords(texts.join(" ")),
    cost,
    input,
  });
  return [
    createField(COSTS.keywords, [name, summary.en, summary.de, SEARCH_WORDS[name]]),
    ...listInputs(declaration).flatMap((input) => {
      const { label, description, choices = [] } = input;
      const texts = [input.name, label?.en, label?.de, description.en, description.de, ...choices];
      return [
        ...(INPUT_SEARCH_WORDS[input.name]?.split(", ") ?? []).map((term) =>
          createField(COSTS.keywords + 0.5, [term], input),
        ),
        createField(COSTS.description, texts, input),
      ];
    }),
    createField(COSTS.remarks, [remarks?.en, remarks?.de]),
  ].sort((a, b) => a.cost - b.cost);
}

/** `fields` are sorted by cost. Stems that share one field are a better match than stems in several. */
function listMatches(fields: readonly SearchField[], { stems, distance }: QueryVariant): Match[] {
  const hasStem = (field: SearchField, stem: string): boolean => field.words.some((word) => containsStem(word, stem));
  const matches = fields
    .filter((field) => stems.every((stem) => hasStem(field, stem)))
    .map((field) => ({ cost: field.cost + distance, fields: [field] }));
  const scattered = stems.flatMap((stem) => fields.find((field) => hasStem(field, stem)) ?? []);
  if (matches.length > 0 || scattered.length < stems.length) return matches;
  const meanCost = scattered.reduce((sum, { cost }) => sum + cost, 0) / stems.length;
  return [{ cost: meanCost + COSTS.scatteredWords + distance, fields: scattered }];
}

/** The inputs of the best matches. None if the function's own texts match clearly better. */
function listMatchedInputs(matches: readonly Match[]): FunctionInput[] {
  const best = matches.filter(({ cost }) => cost < matches[0].cost + 1);
  const inputs = best.flatMap(({ fields }) => fields.flatMap(({ input }) => input ?? []));
  return [...new Set(inputs)].slice(0, MAX_SHOWN_INPUTS);
}

/** The returned function gives the hits of a query, best match first, and among equals the most used function. */
export function createFunctionSearch(functions: readonly WorksheetFunction[]): (query: string) => FunctionHit[] {
  const entries = functions.map((known) => ({ known, fields: listSearchFields(known.declaration) }));
  const vocabulary = new Vocabulary(entries.flatMap(({ fields }) => fields.flatMap(({ words }) => words)));

  function findHits(query: string, variants: readonly QueryVariant[]): FunctionHit[] {
    const typedName = splitWords(query).join();
    return entries
      .flatMap(({ known, fields }) => {
        const matches = variants.flatMap((variant) => listMatches(fields, variant)).sort((a, b) => a.cost - b.cost);
        if (matches.length === 0) return [];
        const cost = splitWords(known.declaration.name).join() === typedName ? COSTS.exactName : matches[0].cost;
        return { known, inputs: listMatchedInputs(matches), cost };
      })
      .sort((a, b) => a.cost - b.cost || getUseRank(a.known) - getUseRank(b.known));
  }

  return (query) => {
    const hits = findHits(query, vocabulary.listVariants(query));
    return hits.length > 0 ? hits : findHits(query, vocabulary.listFragments(query));
  };
}
