// Where the texts of the inputs are stored: in the workbook, or else in the browser.
import type { Workbook } from "../../excel/workbook/workbook.ts";

export interface EntryStorage {
  /** By the input's key. A value that is not a text is damaged. */
  read(): Map<string, unknown>;
  /** An undefined `text` removes the entry. Rejects if the storage is full or forbidden. */
  write(key: string, text: string | undefined): Promise<void>;
  clear(): Promise<void>;
}

const WORKBOOK_SETTING_NAME = "pensionstafel.inputs";
const KEY_PREFIX = "pensionstafel.input.";
const TAB_MARKER_NAME = "pensionstafel.tab";

/** Office cannot list settings, so one setting holds all entries. Writes made during a save share the next save. */
export function createWorkbookStorage(workbook: Workbook): EntryStorage {
  const setting = workbook.readSetting(WORKBOOK_SETTING_NAME) ?? {};
  const entries = new Map<string, unknown>(typeof setting === "object" ? Object.entries(setting) : [["", setting]]);
  let [runningSave, queuedSave]: [Promise<unknown>, Promise<void>?] = [Promise.resolve()];
  function save(): Promise<void> {
    queuedSave ??= runningSave.then(() => {
      queuedSave = undefined;
      return workbook.writeSetting(WORKBOOK_SETTING_NAME, entries.size > 0 ? Object.fromEntries(entries) : undefined);
    });
    runningSave = queuedSave.catch(() => undefined);
    return queuedSave;
  }
  return {
    read: () => new Map(entries),
    write(key: string, text: string | undefined): Promise<void> {
      if (text === undefined) entries.delete(key);
      else entries.set(key, text);
      return save();
    },
    clear(): Promise<void> {
      entries.clear();
      return save();
    },
  };
}

function listEntries(storage: Storage): [string, string][] {
  return Object.entries(storage).filter(([name]) => name.startsWith(KEY_PREFIX));
}

/**
 * A new tab starts from `localStorage`, which has each entry as any tab last wrote it. From then on it reads its own
 * copy in `sessionStorage`, so that a reload never brings another tab's inputs.
 */
export function createBrowserStorage(): EntryStorage {
  return {
    read(): Map<string, unknown> {
      const isNewTab = sessionStorage.getItem(TAB_MARKER_NAME) === null;
      if (isNewTab) Object.assign(sessionStorage, Object.fromEntries(listEntries(localStorage)));
      sessionStorage.setItem(TAB_MARKER_NAME, "");
      return new Map(listEntries(sessionStorage).map(([name, text]) => [name.slice(KEY_PREFIX.length), text]));
    },
    async write(key: string, text: string | undefined): Promise<void> {
      for (const storage of [sessionStorage, localStorage]) {
        if (text === undefined) storage.removeItem(KEY_PREFIX + key);
        else storage.setItem(KEY_PREFIX + key, text);
      }
    },
    async clear(): Promise<void> {
      for (const storage of [sessionStorage, localStorage]) {
        for (const [name] of listEntries(storage)) storage.removeItem(name);
      }
    },
  };
}
