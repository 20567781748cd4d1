import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { FUNCTION_CATALOG } from "../../functions/catalog.ts";
import type { WorksheetFunction } from "../../functions/runtime/define-function.ts";
import { familyTexts, functionListTexts } from "../../messages/help.ts";
import { translate, translateKey } from "../../messages/language.ts";
import { TextField } from "../components/fields.tsx";
import { Note, Section } from "../components/layout.tsx";
import { formatFunctionLink } from "../shell/route.ts";
import { LinkList } from "./link-list.tsx";
import { createFunctionSearch, type FunctionHit, listCommonFunctions } from "./search.ts";

const searchFunctions = createFunctionSearch(FUNCTION_CATALOG);

const useStyles = makeStyles({
  name: { fontFamily: tokens.fontFamilyMonospace, fontWeight: tokens.fontWeightSemibold },
  input: {
    display: "-webkit-box",
    WebkitBoxOrient: "vertical",
    WebkitLineClamp: 3,
    overflow: "hidden",
    marginTop: "3px",
    paddingLeft: "6px",
    borderLeft: `2px solid ${tokens.colorNeutralStroke1}`,
  },
});

interface ListProps {
  readonly current?: WorksheetFunction;
}

function getFamily({ declaration }: WorksheetFunction): string {
  return declaration.name.split("_")[0];
}

/** The everyday functions, then the others by family, each group with its title. */
function listFunctionGroups(): [string, WorksheetFunction[]][] {
  const everyday = listCommonFunctions(FUNCTION_CATALOG);
  const others = FUNCTION_CATALOG.filter((known) => !everyday.includes(known));
  const families = new Set([...Object.keys(familyTexts), ...others.map(getFamily)]);
  return [
    [translate(functionListTexts.everyday), everyday],
    ...[...families].map((family): [string, WorksheetFunction[]] => [
      translateKey(familyTexts, family) ?? family,
      others.filter((known) => getFamily(known) === family),
    ]),
  ];
}

function FunctionLinks({ hits, current }: ListProps & { readonly hits: readonly FunctionHit[] }): ReactElement {
  const styles = useStyles();
  const renderName = (name: string): ReactElement => (
    <span className={styles.name} translate="no">
      {name}
    </span>
  );
  const entries = hits.map(({ known, inputs }) => ({
    href: formatFunctionLink(known.declaration.name),
    isCurrent: known === current,
    title: renderName(known.declaration.name),
    description: (
      <>
        {translate(known.declaration.summary)}
        {inputs.map(({ kind, name, description }) => (
          <span key={`${kind} ${name}`} className={styles.input}>
            {translate(functionListTexts[kind])} {renderName(name)}: {translate(description)}
          </span>
        ))}
      </>
    ),
  }));
  return <LinkList entries={entries} />;
}

export function FunctionList({ current }: ListProps): ReactElement {
  const [query, setQuery] = useState("");
  const hits = query.trim() === "" ? undefined : searchFunctions(query);
  const total = FUNCTION_CATALOG.length;
  return (
    <Section>
      <TextField
        label={translate(functionListTexts.search)}
        placeholder={translate(functionListTexts.searchExample)}
        value={query}
        onChange={setQuery}
      />
      <div role="status">
        <Note>{translate(functionListTexts.found, { count: hits?.length ?? total, total })}</Note>
      </div>
      {hits ? (
        <FunctionLinks hits={hits} current={current} />
      ) : (
        listFunctionGroups().map(([title, functions]) => (
          <Section key={title} title={title}>
            <FunctionLinks hits={functions.map((known) => ({ known, inputs: [] }))} current={current} />
          </Section>
        ))
      )}
    </Section>
  );
}
