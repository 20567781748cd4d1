// The flags that map a list's columns, and the flags that answer each question about a list.
import { type Command, InvalidArgumentError } from "commander";
import {
  type CodeChoice,
  type ColumnChoice,
  EMPTY_LIST_MAPPING,
  type ListMapping,
  mergeListMappings,
  type StoredAnswer,
  validateListMapping,
} from "../cells/lists/mapping.ts";
import { LIST_KINDS, type ListKindName } from "../import/list/kinds.ts";
import { readMapping } from "../import/list/saved-mapping.ts";
import { createValueError } from "../kernel/refusal.ts";
import { readInputBytes } from "./source-file.ts";

export interface ListFlags {
  readonly map?: readonly string[];
  readonly code?: readonly string[];
  readonly set?: readonly string[];
  readonly answer?: readonly string[];
  readonly mapping?: string;
  readonly saveMapping?: string;
  readonly force?: boolean;
  /** The mapping that holds if no file names one. */
  readonly usualMapping?: ListMapping;
}

/** Collects a repeatable flag, and refuses a value that does not have the form of `example`. */
export function createRepeatableFlagParser(
  form: RegExp,
  example: string,
): (written: string, earlier?: readonly string[]) => string[] {
  return (written, earlier = []) => {
    if (!form.test(written)) throw new InvalidArgumentError(`Write it like ${example}.`);
    return [...earlier, written];
  };
}

export const MAP_FLAG_PATTERN = /^(.+)=([^=]+)$/s;
/** A file, perhaps with a sheet, before a column or a field. */
const PART_PREFIX = /^(?:(.+?\.[a-z]{3,4}(?:#[^#]+)?)#)?(.+)$/is;
const CODE_FORM = /^(?:(.+?)#)?(\w+):(.+)=([^=]+)$/;
const ANSWER_FORM = /^(\w+:.*)=([^=]+)$/s;
const SET_FORM = /^(?:(.+)#)?(\w+)=([^=]+)$/;

/** All but `--map`, which `import` shares with tables. */
export function addListFlags(command: Command): Command {
  return command
    .option(
      "--code <field:text=code>",
      "what a text stands for: status:R=retired, status:X=ignore; repeatable",
      createRepeatableFlagParser(CODE_FORM, "status:R=retired"),
    )
    .option(
      "--set <field=code>",
      "for a list without that column: status=retired",
      createRepeatableFlagParser(SET_FORM, "status=retired"),
    )
    .option(
      "--answer <key=choice>",
      'the answer to a question, as the question prints it: "rows:im Stand:N=skip"; repeatable',
      createRepeatableFlagParser(ANSWER_FORM, '"rows:im Stand:N=skip"'),
    )
    .option("--mapping <file>", "read the list as this saved mapping says")
    .option("--save-mapping <file>", "save how the list was read, for next time");
}

/** Two flags for one column and field add up their units. */
function columnChoices(written: readonly string[]): ColumnChoice[] {
  const choices = new Map<string, ColumnChoice>();
  for (const [, scoped, target] of written.map((flag) => MAP_FLAG_PATTERN.exec(flag) ?? [])) {
    const [field, ...units] = target.split(":");
    const [, part, column] = PART_PREFIX.exec(scoped) ?? [];
    const earlier = choices.get(scoped);
    if (earlier && earlier.field !== field) {
      throw createValueError("listColumnMappedTwice", { column, first: earlier.field, second: field });
    }
    choices.set(scoped, { part, column, field, units: [...new Set([...(earlier?.units ?? []), ...units])] });
  }
  return [...choices.values()];
}

export function parseAnswerFlags({ answer = [] }: ListFlags): StoredAnswer[] {
  return answer.map((flag) => ANSWER_FORM.exec(flag) ?? []).map(([, question, choice]) => ({ question, choice }));
}

export function parseMappingFlags(flags: ListFlags, name: ListKindName): ListMapping {
  const { map = [], code = [], set = [] } = flags;
  const codes: CodeChoice[] = [
    ...code
      .map((flag) => CODE_FORM.exec(flag) ?? [])
      .map(([, part, field, written, code]) => ({ part, field, written, code })),
    ...set.map((flag) => SET_FORM.exec(flag) ?? []).map(([, part, field, code]) => ({ part, field, code })),
  ];
  return validateListMapping(
    { columns: columnChoices(map), codes, answers: parseAnswerFlags(flags) },
    LIST_KINDS[name],
  );
}

export async function loadMappingFile(file: string, expected?: ListKindName): Promise<ReturnType<typeof readMapping>> {
  return readMapping(await readInputBytes(file), file, expected);
}

/** The flags come before a saved mapping. */
export async function resolveListMapping(flags: ListFlags, name: ListKindName): Promise<ListMapping> {
  const saved =
    flags.mapping === undefined
      ? (flags.usualMapping ?? EMPTY_LIST_MAPPING)
      : (await loadMappingFile(flags.mapping, name)).mapping;
  return mergeListMappings(saved, parseMappingFlags(flags, name));
}
