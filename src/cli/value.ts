import type { Command } from "commander";
import { AVOE_CASHFLOWS, AVOE_VALUE } from "../functions/portfolio/index.ts";
import { AVOE1999P_NOTE, BUILT_IN_TABLE_LIST_TEXT } from "../messages/built-in-tables.ts";
import { findArgumentPath, findTablePath, getFileArgumentPath, readCliArgument, readTableFlag } from "./arguments.ts";
import { callWithListFile } from "./list-call.ts";
import { addListFlags, createRepeatableFlagParser, type ListFlags, MAP_FLAG_PATTERN } from "./list-flags.ts";
import { printResult } from "./output.ts";
import { withOutputFiles } from "./output-files.ts";

interface ValueFlags extends ListFlags {
  readonly table: string;
  readonly date: string;
  readonly interest: string;
  readonly options?: string;
  readonly withdrawal?: string;
  readonly payments?: boolean;
  readonly json?: boolean;
}

export function addValueCommand(program: Command): void {
  const valuing = program
    .command("value")
    .description("check and value a portfolio, and print one row per member as CSV")
    .argument("<members>", "the file of members, optionally with #sheet and #A1:L200")
    .requiredOption("--table <table>", `${BUILT_IN_TABLE_LIST_TEXT.en} or a file. ${AVOE1999P_NOTE.en}`)
    .requiredOption("--date <date>", "the valuation date, such as 2026-12-31")
    .requiredOption("--interest <rate>", "such as 0.06 or 6%, or @file of spot rates")
    .option("--options <options>", 'such as "frequency=12; total=true", or @file')
    .option("--withdrawal <rate>", "a yearly rate, or @file of rates by age")
    .option("--payments", "print the expected payments by calendar year instead")
    .option("--json", "print JSON")
    .option(
      "--map <column=field>",
      "what a column holds: Bezug=pension:x14, F=ignore; repeatable",
      createRepeatableFlagParser(MAP_FLAG_PATTERN, "Bezug=pension:x14"),
    );
  addListFlags(valuing)
    .option("--force", "replace the saved mapping if it exists")
    .action(async (members: string, flags: ValueFlags) => {
      const inputs = [
        getFileArgumentPath(members),
        findTablePath(flags.table),
        ...[flags.interest, flags.options, flags.withdrawal].map(findArgumentPath),
      ];
      await withOutputFiles({ ...flags, inputs }, async (outputs) => {
        const args = [
          await readTableFlag(flags.table),
          undefined,
          flags.date,
          await readCliArgument(flags.interest),
          await readCliArgument(flags.options ?? ""),
          await readCliArgument(flags.withdrawal ?? ""),
        ];
        const called = flags.payments ? AVOE_CASHFLOWS : AVOE_VALUE;
        printResult(await callWithListFile(called, args, members.replace(/^@/, ""), flags, outputs), flags.json);
      });
    });
}
