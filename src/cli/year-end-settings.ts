// The flags of `year-end` that give settings.
import type { Cell, Grid } from "../cells/cell.ts";
import { parseOptionPairs } from "../functions/runtime/options.ts";
import { createValueError, type Refusal } from "../kernel/refusal.ts";
import { TABLE_KEY } from "../report/required-settings.ts";
import type { Selection } from "../report/resolve-run.ts";
import { formatSettingLabel, listMissingSettingHints } from "../report/setting-labels.ts";
import { parseUserSettings, type UserSettings } from "../report/settings.ts";
import { findArgumentPath, readCliArgument } from "./arguments.ts";

/** Each flag that stands for one setting, by the name that commander gives it. */
const KEY_OF_FLAG = {
  ugb: "ugb.interest",
  ias19: "ias19.interest",
  method: "method",
  salaryGrowth: "salaryGrowth",
  pastSalaryGrowth: "pastSalaryGrowth",
  growth: "growth",
  withdrawal: "withdrawal",
  jubilees: "jubilaeum.plan",
} as const;

export type SettingFlags = { readonly [Flag in keyof typeof KEY_OF_FLAG]?: string } & {
  readonly options?: readonly string[];
};

function listSettingPairs(flags: SettingFlags): string[][] {
  return [
    ...Object.entries(KEY_OF_FLAG).map(([flag, key]) => [key, flags[flag as keyof typeof KEY_OF_FLAG]]),
    ...(flags.options ?? []).flatMap(parseOptionPairs),
  ].flatMap(([key, value]) => (value === undefined ? [] : [[String(key), String(value)]]));
}

export function listSettingPaths(flags: SettingFlags): string[] {
  return listSettingPairs(flags).flatMap(([, value]) => findArgumentPath(value) ?? []);
}

export async function readSettingFlags(flags: SettingFlags): Promise<UserSettings> {
  const pairs: [string, Cell | Grid][] = [];
  for (const [key, value] of listSettingPairs(flags)) {
    pairs.push([key, value.startsWith("@") ? await readCliArgument(value) : value]);
  }
  return parseUserSettings(pairs);
}

/** A flag that lists some of `codes` excludes the others. */
export function toSelection<Code extends string>(
  codes: readonly Code[],
  listed: readonly Code[] | undefined,
): Selection<Code> | undefined {
  return listed && (Object.fromEntries(codes.map((code) => [code, listed.includes(code)])) as Selection<Code>);
}

function formatFlag(key: string): string {
  const flag = key === TABLE_KEY ? key : Object.entries(KEY_OF_FLAG).find(([, own]) => own === key)?.[0];
  return flag ? `--${flag.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}` : `--options "${key}=…"`;
}

/** Names every missing setting with its flag, one to a line. */
export function createMissingSettingsError(missingKeys: readonly string[]): Refusal {
  const lines = missingKeys.map((key) => `  ${formatSettingLabel(key)}: ${formatFlag(key)}`);
  return createValueError("settingsMissing", {
    settings: ["", ...lines, ...listMissingSettingHints(missingKeys)].join("\n"),
  });
}
