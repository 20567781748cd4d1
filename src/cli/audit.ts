import { type Command, Option } from "commander";
import {
  AUDIT_SOURCES,
  AUDIT_STATUSES,
  type AuditFinding,
  type AuditStatus,
  EVIDENCE_KINDS,
  type EvidenceKind,
} from "../audit/figure.ts";
import { buildAuditReportRows, countFindings, formatAuditSummaryIntro } from "../audit/report.ts";
import { AUDIT_PARAMETERS, startAudit } from "../functions/audit/request.ts";
import type { Argument } from "../functions/runtime/arguments.ts";
import { Refusal } from "../kernel/refusal.ts";
import { tryOrRefusal } from "../kernel/error-handling.ts";
import { auditSummaryTexts } from "../messages/audit.ts";
import { formatErrorMessage } from "../messages/errors/index.ts";
import { translate } from "../messages/language.ts";
import { readCliArgument, readFileArgument } from "./arguments.ts";
import { printResult, runWithProgress } from "./output.ts";

interface Flags {
  readonly table?: string;
  readonly table2008?: string;
  readonly partners?: string;
  readonly mixed?: string;
  readonly mixed2008?: string;
  readonly options?: string;
  readonly status?: AuditStatus;
  readonly evidence?: EvidenceKind;
  readonly summary?: boolean;
  readonly json?: boolean;
}

/** A file of rates goes through the importer; any other file is read as a plain range. */
async function readRange(file: string | undefined, holdsRates: boolean): Promise<Argument> {
  return file === undefined ? undefined : readFileArgument(file, holdsRates ? "table" : undefined);
}

function summaryLine(findings: readonly AuditFinding[]): string {
  const [, consistent, known] = EVIDENCE_KINDS.map((evidence) => countFindings(findings, evidence));
  const [match, explained, differs, needsTable] = AUDIT_STATUSES.map((status) => countFindings(findings, status));
  return [
    formatAuditSummaryIntro(findings),
    translate(auditSummaryTexts.others, { consistent, known }),
    translate(auditSummaryTexts.statuses, { match, explained, differs, needsTable }),
  ].join(" ");
}

export function addAuditCommand(program: Command): void {
  program
    .command("audit")
    .description("print each published figure beside the computed one, and what that proves; exits 1 if any differs")
    .argument("[source]", `${AUDIT_SOURCES.join(", ")}; default all`)
    .option("--table <file>", "your own table for that source; with all sources, your AVÖ 2018-P")
    .option("--table2008 <file>", "your AVÖ 2008-P, for the comparisons with it")
    .option("--partners <file>", "the population's h for chapter 9, in columns such as h_197x_m")
    .option("--mixed <file>", "your AVÖ 2018-P for the mixed population, for section 5.4.3")
    .option("--mixed2008 <file>", "your AVÖ 2008-P for the mixed population, for section 5.4.3")
    .option("--options <text>", 'options of AVOE_AUDIT, such as "baseYear=2008", or @file')
    .addOption(new Option("--status <status>", "print only the figures with this status").choices(AUDIT_STATUSES))
    .addOption(new Option("--evidence <evidence>", "print only the figures with this evidence").choices(EVIDENCE_KINDS))
    .option("--summary", "print the counts by source, status and evidence")
    .option("--json", "print JSON")
    .action(async (source: string | undefined, flags: Flags, command: Command) => {
      const [sourceParameter] = AUDIT_PARAMETERS;
      const named = tryOrRefusal(() => sourceParameter.read(source));
      if (named instanceof Refusal) command.error(`error: ${formatErrorMessage(named)}`);
      const started = startAudit({
        source,
        options: await readCliArgument(flags.options ?? ""),
        table: await readRange(flags.table, named !== "fbs" && named !== "basel"),
        table2008: await readRange(flags.table2008, true),
        partners: await readRange(flags.partners, false),
        mixed: await readRange(flags.mixed, true),
        mixed2008: await readRange(flags.mixed2008, true),
      });
      const findings = await runWithProgress(started.findings);
      const { status = started.options.status, evidence = started.options.evidence } = flags;
      const result = flags.summary ? "summary" : started.options.result;
      printResult(buildAuditReportRows(findings, { result, status, evidence }), flags.json);
      process.stderr.write(`${summaryLine(findings)}\n`);
      if (countFindings(findings, "differs") > 0) process.exitCode = 1;
    });
}
