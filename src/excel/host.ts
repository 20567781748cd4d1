import { HostType, Utilities } from "@microsoft/office-js-helpers";
import { waitForDelay } from "../functions/runtime/scheduler.ts";

/** Where the page runs. */
export interface HostEnvironment {
  readonly inExcel: boolean;
  /** PC, MAC, OFFICE_ONLINE or IOS; undefined in a plain browser. */
  readonly platform?: string;
  readonly version?: string;
  readonly displayLanguage?: string;
  /** The editing language, which the Mac does not report. */
  readonly contentLanguage?: string;
}

const BROWSER: HostEnvironment = { inExcel: false };

let detected: HostEnvironment = BROWSER;

/** Where the page loads Office.js from, which then fetches further files from the same address. */
export const OFFICE_JS_ORIGIN = "https://officeapis.public.onecdn.static.microsoft";
const BROWSER_MS = 3000;
const EXCEL_MS = 8000;

/**
 * Office.js is missing where its address is out of reach, and never gets ready if one of its later files is. In Excel,
 * `whenStuck` is then called. The wait goes on, since Excel may only be slow, until the promise that it gives resolves.
 */
export async function detectHost(whenStuck: () => Promise<void>): Promise<HostEnvironment> {
  const isLoaded = typeof Office !== "undefined" && typeof Office.onReady === "function";
  if (!isLoaded) return startedByOffice() ? whenStuck().then(() => BROWSER) : BROWSER;
  const ready = Office.onReady().then(() => true);
  const isInTime = await Promise.race([ready, waitForDelay(startedByOffice() ? EXCEL_MS : BROWSER_MS)]);
  if (!isInTime && !(startedByOffice() && (await Promise.race([ready, whenStuck()])))) return BROWSER;
  if (!Office.context || Utilities.host !== HostType.EXCEL) return BROWSER;
  const { displayLanguage, contentLanguage, diagnostics } = Office.context;
  detected = {
    inExcel: true,
    platform: Utilities.platform ?? undefined,
    version: diagnostics?.version,
    displayLanguage,
    contentLanguage,
  };
  return detected;
}

/** Whether Office seems to have opened the page. */
function startedByOffice(): boolean {
  return /_host_info=/i.test(location.search) || window.parent !== window || "GetHostInfo" in (window.external ?? {});
}

export function getHostEnvironment(): HostEnvironment {
  return detected;
}

/** Read afresh each time: the user can change it while the pane is open. Older versions of Excel report none. */
export function getOfficeTheme(): Partial<Office.OfficeTheme> | undefined {
  try {
    return detected.inExcel ? Office.context.officeTheme : undefined;
  } catch {
    return undefined;
  }
}
