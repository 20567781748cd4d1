import { FINDING_LEVELS } from "../../cells/lists/findings.ts";
import { translate } from "../../messages/language.ts";
import { listViewTexts } from "../../messages/list-import.ts";
import { reportSheetNames, reportTexts } from "../../messages/report.ts";
import type { Sheet } from "../../sheets/sheet.ts";
import type { YearEndReport } from "../report.ts";
import { ReportPageWriter } from "./page-writer.ts";

const WIDTHS = [2, 88];
const TITLES = { fault: listViewTexts.faults, warning: listViewTexts.warnings, note: listViewTexts.howRead };

export function buildReportCheckSheet(
  { inputs, findings, source }: YearEndReport,
  name: string,
  isLive: boolean,
): Sheet {
  const page = new ReportPageWriter(inputs, translate(reportSheetNames.check), WIDTHS);
  page.add().prose(translate(reportTexts.source, { source }));
  if (isLive) page.prose(translate(reportTexts.checkAsWritten), "note");
  if (findings.every(({ level }) => level === "note")) page.prose(translate(listViewTexts.noFindings));
  for (const level of FINDING_LEVELS) {
    const own = findings.filter((finding) => finding.level === level);
    if (own.length > 0) page.add().add([translate(TITLES[level])], level === "fault" ? "alert" : "subtitle");
    for (const { message } of own) page.add(["•", message]);
  }
  return page.sheet(name);
}
