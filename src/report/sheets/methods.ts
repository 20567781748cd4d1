// The methods that a report has used, and the legal figures with their sources.
import { dateType } from "../../cells/value-types.ts";
import type { SerialDay } from "../../kernel/calendar.ts";
import { type AustrianLaw, findLawEndDate, getAustrianLaw } from "../../kernel/law.ts";
import type { RefusalDetail } from "../../kernel/refusal.ts";
import { formatLocalDate, type LocalizedText, translate } from "../../messages/language.ts";
import { reportSheetNames } from "../../messages/report.ts";
import { earlierRuleTexts, lawPeriodTexts, methodTexts, statutoryRuleTexts } from "../../messages/report-methods.ts";
import { LAW_REVIEW_DATE } from "../../published/austrian-law.ts";
import type { Sheet } from "../../sheets/sheet.ts";
import { listCaseBenefits } from "../inputs.ts";
import type { YearEndReport } from "../report.ts";
import { getEffectiveSettings } from "../effective-settings.ts";
import { ReportPageWriter } from "./page-writer.ts";

/** LibreOffice does not scale a sheet of one column to the page, so the text spans two. */
const COLUMN_WIDTHS = [48, 48];

function methodsOf({ inputs, previous }: YearEndReport): LocalizedText[] {
  const { cases, members } = inputs;
  const methods = cases.map((valuationCase) => getEffectiveSettings(inputs, valuationCase).method?.value);
  const isContinued = members[0].some((key) => String(key).startsWith("previous"));
  return [
    methodTexts.ages,
    ...(["puc", "teilwert", "gegenwartswert"] as const)
      .filter((method) => methods.includes(method))
      .map((method) => methodTexts[method]),
    ...(methods.includes("gegenwartswert") ? [isContinued ? methodTexts.carried : methodTexts.notCarried] : []),
    ...listCaseBenefits(cases).map((benefit) => methodTexts[benefit]),
    ...(previous ? [methodTexts.rollForward] : []),
  ];
}

function selectRuleText(law: AustrianLaw, key: keyof AustrianLaw): LocalizedText {
  if (key === "standardAge" && law.standardAge.women.roundsBirthUp) return earlierRuleTexts.standardAge;
  if (key === "corridorAge" && law.corridorAge.both.from === law.corridorAge.both.to) {
    return earlierRuleTexts.corridorAge;
  }
  return statutoryRuleTexts[key];
}

/** One line for each figure that holds on `date`, with its source and period. */
function listLawLines(date: SerialDay): string[] {
  const law = getAustrianLaw(date);
  const { standardAge, corridorAge, abfertigungScale } = law;
  const inner: Readonly<Record<string, object>> = {
    standardAge: { ...standardAge.women, yearBefore: standardAge.women.firstBirthYear - 1 },
    corridorAge: corridorAge.both,
    abfertigungScale: {
      years: abfertigungScale.steps.map(([years]) => years),
      months: abfertigungScale.steps.map(([, months]) => months),
    },
  };
  return (Object.keys(law) as (keyof AustrianLaw)[]).map((key) => {
    const figures = Object.entries({ ...law[key], ...inner[key] }).map(([name, figure]) => [
      name,
      typeof figure === "number" && figure < 1 ? 100 * figure : figure,
    ]);
    const [{ source, validFrom }, endDate] = [law[key], findLawEndDate(key, date)];
    const citation = [
      typeof source === "string" ? source : translate(source),
      validFrom && translate(lawPeriodTexts.from, { date: validFrom }),
      endDate && translate(lawPeriodTexts.until, { date: formatLocalDate(endDate) }),
    ];
    const rule = translate(selectRuleText(law, key), Object.fromEntries(figures) as Record<string, RefusalDetail>);
    return `${rule} [${citation.filter(Boolean).join("; ")}]`;
  });
}

export function buildMethodsSheet(report: YearEndReport, name: string): Sheet {
  const page = new ReportPageWriter(report.inputs, translate(reportSheetNames.methods), COLUMN_WIDTHS);
  for (const text of methodsOf(report)) page.add().prose(translate(text));
  page
    .add()
    .add([translate(methodTexts.law, { date: formatLocalDate(dateType.read(LAW_REVIEW_DATE, "")) })], "subtitle");
  for (const line of listLawLines(report.inputs.date)) page.prose(line);
  page.add().prose(translate(lawPeriodTexts.note), "note");
  page.add().prose(translate(methodTexts.unconfirmed), "note");
  return page.sheet(name, { isOnePage: true });
}
