import type { ReactElement } from "react";
import * as v from "valibot";
import type { Cell } from "../../cells/cell.ts";
import { textType } from "../../cells/value-types.ts";
import type { UsedWorkbookNames } from "../../excel/workbook/workbook.ts";
import { ageType } from "../../functions/tables/member-parameters.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { translate } from "../../messages/language.ts";
import { templateKindTexts, templateTexts } from "../../messages/table-template.ts";
import { createUniqueRangeName, sanitizeRangeName } from "../../sheets/names.ts";
import type { Sheet } from "../../sheets/sheet.ts";
import { buildTemplateSheet, TABLE_TEMPLATES, type TableTemplate } from "../../sheets/table-template.ts";
import { toSelectChoices } from "../components/basis-fields.tsx";
import { ExportSheetsButton } from "../components/export-sheets-button.tsx";
import { CheckField, NumberField, SelectField, TextField } from "../components/fields.tsx";
import { FieldGrid, Note, Section } from "../components/layout.tsx";
import { bindField, defineInput, updateInput } from "../state/inputs.ts";
import { useStore } from "../state/store.ts";

const rangeName = {
  read(cell: Cell, label: string): string {
    const name = textType.read(cell, label);
    if (sanitizeRangeName(name) !== name) throw createValueError("invalidRangeName", { name });
    return name;
  },
};

function getTemplateAges(kind: TableTemplate["kind"]): Pick<TableTemplate, "kind" | "firstAge" | "lastAge"> {
  return { kind, firstAge: TABLE_TEMPLATES[kind].firstAge, lastAge: TABLE_TEMPLATES[kind].lastAge };
}

const templateInput = defineInput(
  "tables.template",
  v.object({
    kind: v.picklist(Object.keys(TABLE_TEMPLATES) as TableTemplate["kind"][]),
    /** Absent for the default of the current language. */
    name: v.optional(v.string()),
    firstAge: v.number(),
    lastAge: v.number(),
    trend: v.boolean(),
  }),
  { ...getTemplateAges("pension"), trend: true },
);

export function TemplateForm(): ReactElement {
  const form = useStore(templateInput);
  const template: TableTemplate = { ...form, name: form.name ?? translate(templateTexts.defaultName) };
  const sheets = (taken: UsedWorkbookNames): Sheet[] => [
    buildTemplateSheet({ ...template, name: createUniqueRangeName(template.name, taken.ranges) }),
  ];
  const isOverlay = template.kind === "partners";
  return (
    <Section title={translate(templateTexts.title)}>
      <FieldGrid>
        <SelectField
          wide
          label={translate(templateTexts.kind)}
          value={template.kind}
          choices={toSelectChoices(templateKindTexts)}
          onChange={(kind) => updateInput(templateInput, getTemplateAges(kind))}
        />
        <TextField
          wide
          label={translate(templateTexts.name)}
          type={rangeName}
          {...bindField(templateInput, form, "name")}
          value={template.name}
        />
        {!isOverlay && (
          <>
            <NumberField
              label={translate(templateTexts.firstAge)}
              type={ageType}
              {...bindField(templateInput, form, "firstAge")}
            />
            <NumberField
              label={translate(templateTexts.lastAge)}
              type={ageType}
              {...bindField(templateInput, form, "lastAge")}
            />
            <CheckField wide label={translate(templateTexts.trend)} {...bindField(templateInput, form, "trend")} />
          </>
        )}
      </FieldGrid>
      {isOverlay && <Note>{translate(templateTexts.partnersNote)}</Note>}
      <ExportSheetsButton
        label={translate(templateTexts.insert)}
        downloadLabel={translate(templateTexts.download)}
        fileName={template.name.trim()}
        sheets={sheets}
      />
    </Section>
  );
}
