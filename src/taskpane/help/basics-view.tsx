import { makeStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { getHostEnvironment } from "../../excel/host.ts";
import { BENEFIT_CODES } from "../../kernel/valuation/benefits.ts";
import { AVOE1999P_NOTE } from "../../messages/built-in-tables.ts";
import { calculatorTexts } from "../../messages/calculator.ts";
import { basicsTexts, benefitCodeTexts } from "../../messages/help.ts";
import { translate } from "../../messages/language.ts";
import { VERSION } from "../../messages/version.ts";
import { DataTable } from "../components/data-table.tsx";
import { Columns, Note, Section, Stack } from "../components/layout.tsx";

const useStyles = makeStyles({
  rules: { display: "grid", gap: "6px", margin: 0, paddingLeft: "18px", fontSize: "13px", lineHeight: "18px" },
});

export default function BasicsView(): ReactElement {
  const styles = useStyles();
  const { inExcel, version: excel = "", platform = "?" } = getHostEnvironment();
  return (
    <Columns>
      <Stack>
        <Section title={translate(basicsTexts.formulas)}>
          <ul className={styles.rules}>
            {basicsTexts.rules.map((rule) => (
              <li key={rule.en}>{translate(rule)}</li>
            ))}
          </ul>
        </Section>
        <Section title={translate(basicsTexts.about)}>
          <Note>
            {translate(inExcel ? basicsTexts.inExcel : basicsTexts.inBrowser, {
              version: VERSION,
              excel,
              platform,
            })}
          </Note>
          <Note>{translate(basicsTexts.privacy)}</Note>
          <Note>{translate(calculatorTexts.notice)}</Note>
          <Note>{translate(AVOE1999P_NOTE)}</Note>
        </Section>
      </Stack>
      <Section title={translate(basicsTexts.benefits)}>
        <Note>{translate(basicsTexts.benefitsNote)}</Note>
        <DataTable
          label={translate(basicsTexts.benefits)}
          maxHeight={1000}
          columns={[translate(basicsTexts.code), translate(calculatorTexts.presentValues)]}
          rows={BENEFIT_CODES.map((benefit) => [benefit, translate(benefitCodeTexts[benefit])])}
        />
      </Section>
    </Columns>
  );
}
