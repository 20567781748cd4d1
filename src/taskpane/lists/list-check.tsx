import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { ListFinding } from "../../cells/lists/findings.ts";
import { type LocalizedText, translate } from "../../messages/language.ts";
import { listViewTexts as texts } from "../../messages/list-import.ts";
import { staffStatusTexts } from "../../messages/lists.ts";
import { DataTable } from "../components/data-table.tsx";
import { Disclosure, Note } from "../components/layout.tsx";
import { Message, Notice } from "../components/messages.tsx";

const SHOWN_AT_ONCE = 5;

const useStyles = makeStyles({
  list: {
    margin: 0,
    paddingLeft: "16px",
    overflowWrap: "anywhere",
    fontSize: tokens.fontSizeBase200,
    lineHeight: "17px",
  },
});

function Messages({ findings }: { readonly findings: readonly ListFinding[] }): ReactElement {
  return (
    <ul className={useStyles().list}>
      {findings.map(({ message }, index) => (
        <li key={index}>
          <Message text={message} />
        </li>
      ))}
    </ul>
  );
}

function Level({
  intent,
  title,
  findings,
}: {
  readonly intent: "error" | "warning";
  readonly title: LocalizedText;
  readonly findings: readonly ListFinding[];
}): ReactElement | null {
  if (findings.length === 0) return null;
  return (
    <>
      <Notice intent={intent} title={translate(title)}>
        <Messages findings={findings.slice(0, SHOWN_AT_ONCE)} />
      </Notice>
      {findings.length > SHOWN_AT_ONCE && (
        <Disclosure title={translate(texts.moreFindings, { count: findings.length })}>
          <Messages findings={findings} />
        </Disclosure>
      )}
    </>
  );
}

/** The count and sum of each status, over all sheets of the list. */
function groupRows(findings: readonly ListFinding[], allLabel: LocalizedText): (string | number)[][] {
  return Object.entries({ ...staffStatusTexts, all: allLabel }).flatMap(([topic, text]) => {
    const own = findings.filter((finding) => finding.topic === topic && finding.sum !== undefined);
    const total = (figure: "count" | "sum"): number => own.reduce((sum, finding) => sum + (finding[figure] ?? 0), 0);
    return own.length === 0 ? [] : [[translate(text), total("count"), total("sum")]];
  });
}

/** The findings of a list's check. Open questions are left to `ListQuestions`. */
export function ListCheck({ findings }: { readonly findings: readonly ListFinding[] }): ReactElement {
  const ofLevel = (level: ListFinding["level"]): ListFinding[] =>
    findings.filter((finding) => finding.level === level && finding.topic !== "question");
  const faultyCount = findings.reduce((sum, finding) => sum + (finding.faultyCount ?? 0), 0);
  const groups = groupRows(findings, faultyCount > 0 ? texts.allFaultless : texts.all);
  return (
    <>
      <Level intent="error" title={texts.faults} findings={ofLevel("fault")} />
      <Level intent="warning" title={texts.warnings} findings={ofLevel("warning")} />
      {findings.every(({ level }) => level === "note") && <Note>{translate(texts.noFindings)}</Note>}
      {groups.length > 0 && (
        <DataTable
          label={translate(texts.byStatus)}
          columns={[
            translate(texts.status),
            { header: translate(texts.count), decimals: 0 },
            { header: translate(texts.pensions), decimals: 2 },
          ]}
          rows={groups}
        />
      )}
      {faultyCount > 0 && <Note>{translate(texts.faultyLeftOut, { count: faultyCount })}</Note>}
      {findings
        .filter(({ topic }) => topic === "salaries")
        .map(({ message }) => (
          <Note key={message}>{message}</Note>
        ))}
      <Disclosure title={translate(texts.howRead)}>
        <Messages findings={ofLevel("note")} />
      </Disclosure>
    </>
  );
}
