import type { Grid, Value } from "../../cells/cell.ts";
import { GRAD_TREND, GRAD_TREND_TABLE } from "../../functions/graduation/index.ts";
import { isJob, type Job, scaleProgress } from "../../kernel/job.ts";
import type { Sex } from "../../kernel/tables/basis.ts";
import { trendTexts } from "../../messages/graduation.ts";
import { translate } from "../../messages/language.ts";
import { buildResultSheet } from "../../sheets/result-block.ts";
import type { Sheet } from "../../sheets/sheet.ts";
import { RATE_FORMAT } from "../../sheets/styles.ts";
import type { DerivedTable } from "./save-table-section.tsx";

export interface TrendFitRequest {
  readonly sex: Sex | undefined;
  /** Those of GRAD_TREND. */
  readonly options: string;
}

export interface TrendFitOutput extends TrendFitRequest {
  /** As GRAD_TREND returns them. */
  readonly rows: Value[][];
}

/** Runs GRAD_TREND for each sex in turn, as one job. */
export function* fitTrendsBySex(data: Grid, requests: readonly TrendFitRequest[]): Job<TrendFitOutput[]> {
  const fits: TrendFitOutput[] = [];
  for (const [index, { sex, options }] of requests.entries()) {
    const outcome = GRAD_TREND.start([data, options]);
    const rows = isJob(outcome)
      ? yield* scaleProgress(outcome, index / requests.length, (index + 1) / requests.length)
      : outcome;
    fits.push({ sex, options, rows: rows as Value[][] });
  }
  return fits;
}

/** One column of a fit, by age; undefined if the fit's method does not give that column. */
export function findTrendFitColumn({ rows: [header, ...rows] }: TrendFitOutput, name: string): number[] | undefined {
  const column = header.indexOf(name);
  return column < 0 ? undefined : rows.map((row) => row[column] as number);
}

function fitSheet({ sex, rows }: TrendFitOutput, source: string): Sheet {
  const name = [translate(trendTexts.fitSheet), sex].join(" ").trim();
  const numberFormat = (key: string): string | undefined => (/^(alpha|beta)/.test(key) ? RATE_FORMAT : undefined);
  return buildResultSheet(name, name, source, { grid: rows, numberFormat }, 12);
}

/** The generation table, with each fit on a sheet of its own. */
export function buildTableFromTrendFits(
  fits: readonly TrendFitOutput[],
  options: string,
  source: string,
): DerivedTable {
  return {
    rows: GRAD_TREND_TABLE(fits[0].rows, fits[1]?.rows, options) as Value[][],
    methods: [...fits.map((fit) => `GRAD_TREND: ${fit.options}`), `GRAD_TREND_TABLE: ${options}`],
    appendix: fits.map((fit) => fitSheet(fit, source)),
  };
}
