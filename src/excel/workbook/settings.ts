// The add-in's settings in the workbook file. Office.js reads them at startup, so reading never waits for Excel.
import { createValueError } from "../../kernel/refusal.ts";

export function readWorkbookSetting(name: string): unknown {
  return Office.context.document.settings.get(name) ?? undefined;
}

export function writeWorkbookSetting(name: string, value: unknown): Promise<void> {
  const { settings } = Office.context.document;
  if (value === undefined) settings.remove(name);
  else settings.set(name, value);
  return new Promise((resolve, reject) =>
    settings.saveAsync(({ error }) =>
      error ? reject(createValueError("excelFailed", { code: error.name, message: error.message })) : resolve(),
    ),
  );
}
