// α and β of AVÖ 2018-P, chapter 10, one block of rows below the other, as the R package MortalityTables has them.
import { parseAgeCell } from "../../cells/ages.ts";
import type { Grid } from "../../cells/cell.ts";
import { normalizeText } from "../../cells/text.ts";
import { detectSexInText } from "../../cells/vocabulary/sexes.ts";
import { DEFAULT_END_AGE } from "../../kernel/graduation/extension.ts";
import { fitLine } from "../../kernel/graduation/statistics.ts";
import { computeTrendRate, PAPER_TREND_MODEL } from "../../kernel/graduation/trend/model.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { listIntegers } from "../../kernel/tables/age-vector.ts";
import { importNotes } from "../../messages/import-notes.ts";
import { translate } from "../../messages/language.ts";
import {
  formatSourceColumnLabel,
  listColumnNumbers,
  type SourceColumn,
  type SourceColumnEntry,
  type TableLayout,
} from "./layout.ts";

const PARAMETERS: Readonly<Record<string, string>> = {
  alpha: "alpha",
  α: "alpha",
  beta: "beta",
  β: "beta",
  eta: "eta",
  η: "eta",
  zeta: "zeta",
  ζ: "zeta",
};
/** Section 10.5.1 extrapolates linearly from this age. */
const LINEAR_FROM = 85;
const MIN_FITTED_AGES = 6;
const WINDOW = /(?:19|20)\d\d/;

/** The parameter that each row holds. Undefined unless the sheet has rows of both α and β. */
export function findRowParameters(grid: Grid): (string | undefined)[] | undefined {
  const names = grid.map((row) => {
    const column = row.findIndex((cell) => typeof cell === "string" && Object.hasOwn(PARAMETERS, normalizeText(cell)));
    const hasAge = column >= 0 && [row[column - 1], row[column + 1]].some((cell) => parseAgeCell(cell) !== undefined);
    return hasAge ? PARAMETERS[normalizeText(row[column])] : undefined;
  });
  const count = (name: string): number => names.filter((own) => own === name).length;
  return count("alpha") > 1 && count("beta") > 1 ? names : undefined;
}

/** A parameter's figures, continued along their line from age 85 if they reach far enough to show it. */
function continued(
  column: SourceColumn,
  convert: (value: number, isContinued: boolean) => number,
): SourceColumnEntry[] {
  const { entries } = column;
  const stated = entries.map((entry) =>
    typeof entry.cell === "number" ? { ...entry, cell: convert(entry.cell, false) } : entry,
  );
  const fitted = entries.filter(({ age, cell }) => age >= LINEAR_FROM && typeof cell === "number");
  if (fitted.length < MIN_FITTED_AGES) return stated;
  const { intercept, slope } = fitLine(
    fitted.map(({ age }) => age),
    fitted.map(({ cell }) => cell as number),
  );
  const last = entries[entries.length - 1];
  return [
    ...stated,
    ...listIntegers(last.age + 1, DEFAULT_END_AGE).map((age) => ({
      ...last,
      age,
      cell: convert(intercept + slope * age, true),
    })),
  ];
}

function dampingOf(eta: TableLayout | undefined): number | undefined {
  const values = [...new Set(eta?.columns.flatMap(listColumnNumbers))];
  if (values.length > 1) throw createValueError("importSettingTwice", { key: "damping", values: values.slice(0, 3) });
  return values[0];
}

/** Each column of the file gives death rates and their trend. The columns of one trend window are a variant. */
export function buildParameterLayout(layoutOf: (parameter: string) => TableLayout, hasEta: boolean): TableLayout {
  const [alpha, beta] = [layoutOf("alpha"), layoutOf("beta")];
  const about = alpha.titles.join(" ");
  const title = alpha.titles[0]?.split(/, | · /)[0] ?? alpha.sheetName;
  const windows = alpha.columns.map((column) => WINDOW.exec(formatSourceColumnLabel(column))?.[0]);
  const columns = alpha.columns.flatMap((levels, index): SourceColumn[] => {
    const trend = beta.columns.find(({ id }) => id === levels.id);
    if (!trend) {
      throw createValueError("importAgeMissing", {
        place: alpha.place,
        column: `${levels.id} (β)`,
        age: levels.entries[0].age,
      });
    }
    const since =
      windows[index] && /trend (seit|since)/i.test(about)
        ? translate(importNotes.trendSince, { year: windows[index] })
        : undefined;
    const headers = levels.headers.map((header) => (since ? header.replace(WINDOW, since) : header));
    const sex = detectSexInText(formatSourceColumnLabel(levels));
    const declared = { sex: sex === "both" ? "u" : sex, name: since && `${title}, ${since}` } as const;
    const shared = { headers, block: windows.indexOf(windows[index]) };
    return [
      {
        ...shared,
        id: `${levels.id}/alpha`,
        entries: continued(levels, (value) => Math.min(1, computeTrendRate(value, 0, 0))),
        declared: { ...declared, kind: "q" },
      },
      {
        ...shared,
        id: `${levels.id}/beta`,
        entries: continued(trend, (value, isContinued) => (isContinued ? Math.max(0, -value) : 0 - value)),
        declared: { ...declared, kind: "trend", trendForm: "lambda" },
      },
    ];
  });
  const isOfPaper = alpha.settings.baseYear === undefined && /avoe 2018-p/.test(normalizeText(about));
  const { age: lastAge } = alpha.columns[0].entries[alpha.columns[0].entries.length - 1];
  const damping = dampingOf(hasEta ? layoutOf("eta") : undefined);
  return {
    ...alpha,
    titles: [title],
    columns,
    settings: {
      ...(isOfPaper && { baseYear: PAPER_TREND_MODEL.baseYear }),
      ...(damping !== undefined && { damping }),
      ...alpha.settings,
    },
    notes: () => [
      translate(importNotes.parameters),
      ...(columns[0].entries.length > alpha.columns[0].entries.length
        ? [translate(importNotes.parametersContinued, { age: lastAge, from: LINEAR_FROM, end: DEFAULT_END_AGE })]
        : []),
      ...(isOfPaper ? [translate(importNotes.paperBaseYear, { year: String(PAPER_TREND_MODEL.baseYear) })] : []),
    ],
  };
}
