import { type Command, InvalidArgumentError, Option } from "commander";
import { calendarYearType, dampingType, sexType } from "../cells/value-types.ts";
import { SOURCE_KINDS } from "../cells/vocabulary/rate-kinds.ts";
import { RATE_UNITS } from "../cells/vocabulary/units.ts";
import { DECIMAL_MARKS } from "../import/formats/type-inference.ts";
import { LIST_KIND_NAMES, LIST_KINDS, type ListKindName } from "../import/list/kinds.ts";
import { YEAR_AXES } from "../import/table/grids.ts";
import { SELECT_ROWS } from "../import/table/select-readings.ts";
import { TREND_FORMS } from "../import/table/target.ts";
import { parseYearOrPeriod } from "../import/table/years.ts";
import { Refusal } from "../kernel/refusal.ts";
import { createFlagParser, createNamespaceFlag } from "./flags.ts";
import { detectListName, importListFiles } from "./import-list.ts";
import { type MapFlag, parseMapFlag } from "./import-mapping.ts";
import { type ImportOutput, type OutputFlags, writeImportOutput } from "./import-output.ts";
import { importTableFiles, type TableFlags } from "./import-table.ts";
import { addListFlags, createRepeatableFlagParser, type ListFlags, MAP_FLAG_PATTERN } from "./list-flags.ts";
import { IMPORT_ERROR_HINTS, withErrorHints } from "./error-hints.ts";
import { type OutputContents, withOutputFiles } from "./output-files.ts";
import { parseSourceFileSpec, type SourceFileSpec } from "./source-file.ts";

interface Flags extends Omit<TableFlags, "map">, ListFlags, OutputFlags, Omit<SourceFileSpec, "path"> {
  readonly list?: ListKindName;
}

const FOR_TABLES = [
  "year",
  "variant",
  "across",
  "openEnd",
  "selectRows",
  "sex",
  "unit",
  "trendForm",
  "baseYear",
  "damping",
  "name",
  "source",
] as const;
const FOR_LISTS = ["list", "code", "set", "mapping", "saveMapping"] as const;

const HELP = `
Kinds: ${SOURCE_KINDS.join(", ")}; lx (survivors) and px become q. Add _rg, and _m, _f or _u, as in a table's header.
${LIST_KIND_NAMES.map((name) => `Fields of ${name}: ${Object.keys(LIST_KINDS[name].fields).join(", ")}.`).join("\n")}
What was assumed or converted is told on standard error.

Examples:
  pensionstafel import men.csv women.csv --output table.csv
  pensionstafel import rates.xml trend.xml
  pensionstafel import fltper_1x1.txt --year 2018
  pensionstafel import generations.xlsx --across born
  pensionstafel import rates.csv scale.csv --base-year 2014
  pensionstafel import orders.csv --variant 2
  pensionstafel import tables.xlsx --sheet 2005R --map B=q_m --map D=trend_m --base-year 2001 --damping 0.01
  pensionstafel import "tables.ods#Men" "tables.ods#Women#A3:D110" --map 1:B=q_m --map 2:B=q_f
  pensionstafel import staff.xlsx --map Bezug=pension:x14 --save-mapping staff.json --output members.xlsx
  pensionstafel import Deaths_1x1.txt Exposures_1x1.txt --list counts`;

function parseYear(written: string): string {
  const year = parseYearOrPeriod(written);
  if (year === undefined) throw new InvalidArgumentError("Write a year such as 2024, or a period such as 2022/24.");
  return year;
}

/** The flags as those of a table, or the reason why they are not. */
function tableMap(written: readonly string[] = []): MapFlag[] | InvalidArgumentError {
  try {
    return written.flatMap((flag) => parseMapFlag(flag));
  } catch (error) {
    if (error instanceof InvalidArgumentError) return error;
    throw error;
  }
}

/** A file is taken for a list if a flag says so, or if it is no table and has the header of a list. */
async function importAny(
  sources: readonly SourceFileSpec[],
  flags: Flags,
  command: Command,
  outputs: OutputContents,
): Promise<ImportOutput> {
  const tableFlag = FOR_TABLES.find((key) => flags[key] !== undefined);
  if (FOR_LISTS.some((key) => flags[key] !== undefined)) {
    const flag = command.options.find((option) => option.attributeName() === tableFlag);
    if (flag) command.error(`error: ${flag.long} is for a table, not for a list`);
    return importListFiles(
      sources,
      flags.list ?? (await detectListName(sources[0], flags)) ?? "members",
      flags,
      outputs,
    );
  }
  const map = tableMap(flags.map);
  try {
    if (map instanceof Error) throw map;
    return await importTableFiles(sources, { ...flags, map });
  } catch (error) {
    const mayBeList = (error instanceof Refusal || error === map) && tableFlag === undefined;
    const list = mayBeList ? await detectListName(sources[0], flags) : undefined;
    if (list) return importListFiles(sources, list, flags, outputs);
    if (map instanceof Error) command.error(`error: option '--map': ${map.message} For a list, add --list.`);
    throw error;
  }
}

export function addImportCommand(program: Command): void {
  const importing = program
    .command("import")
    .description("turn tables or lists in .xlsx, .xls, .ods, CSV, TSV or XTbML files into one range, printed as CSV")
    .argument("<files...>", "each as FILE[#SHEET][#A1:D20]; several are joined; - is standard input")
    .option("--sheet <sheet>", "the sheet, by name or number")
    .option("--range <range>", "only these cells, such as A3:F120")
    .option("--year <year>", "one calendar year of a file that holds many", parseYear)
    .option("--variant <variant>", "one of the tables that a file holds side by side, by number or name")
    .addOption(
      new Option("--across <axis>", "take all years, as years of birth or as calendar years")
        .choices(YEAR_AXES)
        .conflicts("year"),
    )
    .option("--open-end", "the last calendar year stands for all later ones")
    .addOption(
      new Option(
        "--select-rows <ages>",
        "the ages down a select table; both-selection is also for its ultimate rates",
      ).choices(SELECT_ROWS),
    )
    .option(
      "--map <column=kind>",
      "take this column, named by letter or header: B=q_m, 2:C=trend_f:percent, Bezug=pension:x14; repeatable",
      createRepeatableFlagParser(MAP_FLAG_PATTERN, "B=q_m"),
    )
    .option(
      "--sex <sex>",
      "m, f or u, for columns that name none, or a file whose parts disagree",
      createFlagParser(sexType),
    )
    .addOption(new Option("--unit <unit>", "of the probabilities").choices(RATE_UNITS))
    .addOption(new Option("--trend-form <form>", "q·exp(−λ·t), q·exp(β·t), q·(1 − r)^t or q·f^t").choices(TREND_FORMS))
    .option("--base-year <year>", "of a table with a trend", createFlagParser(calendarYearType))
    .option("--damping <eta>", "of the trend; 0 is linear", createFlagParser(dampingType))
    .addOption(new Option("--decimal <mark>", "where numbers such as 1.234 leave it open").choices(DECIMAL_MARKS))
    .option("--name <name>", "the table's name; by default its title")
    .option("--source <text>", "where it is from; by default the files")
    .addOption(
      new Option("--list <kind>", "read a list, not a table; members are recognised").choices(LIST_KIND_NAMES),
    );
  addListFlags(importing)
    .option("--json", "JSON in place of CSV")
    .option("-o, --output <file>", "write a .csv, .json or .xlsx file")
    .addOption(createNamespaceFlag())
    .option("--force", "replace that file if it exists")
    .addHelpText("after", HELP)
    .action(async (words: string[], flags: Flags, command: Command) => {
      if (/\.(xls[bm]?|xlt[mx]?|f?ods|xml|tsv)$/i.test(flags.output ?? "")) {
        command.error("error: --output writes .csv, .json or .xlsx");
      }
      if (flags.json && /\.xlsx$/i.test(flags.output ?? "")) command.error("error: --json cannot write an .xlsx file");
      const sources = words.map((word) => {
        const { path, sheet = flags.sheet, range = flags.range, decimal = flags.decimal } = parseSourceFileSpec(word);
        return { path, sheet, range, decimal };
      });
      await withOutputFiles({ ...flags, inputs: sources.map(({ path }) => path) }, async (outputs) => {
        const imported = await withErrorHints(IMPORT_ERROR_HINTS, () => importAny(sources, flags, command, outputs));
        await writeImportOutput(imported, flags, outputs);
      });
    });
}
