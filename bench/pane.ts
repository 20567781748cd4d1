// The built pane in Chromium.
import type { Page } from "playwright-core";
import { launchBrowser } from "../test/support/chromium.ts";
import { serveStaticDirectory } from "../test/support/site.ts";
import type { BenchRow } from "./measure.ts";
import { measureInputLatencies } from "./pane-latency.ts";
import { measurePauses } from "./pane-pauses.ts";

export async function benchmarkPane(): Promise<BenchRow[]> {
  const { server, origin } = await serveStaticDirectory("dist/addin");
  const browser = await launchBrowser();
  async function openView(id: string): Promise<Page> {
    const page = await browser.newPage({ viewport: { width: 350, height: 800 }, locale: "en-US" });
    page.setDefaultTimeout(90_000);
    await page.route(
      (url) => url.origin !== origin,
      (route) => route.abort(),
    );
    await page.goto(`${origin}/taskpane.html#view=${id}`);
    return page;
  }
  try {
    return [...(await measureInputLatencies(openView)), ...(await measurePauses(openView))];
  } finally {
    await browser.close();
    server.close();
  }
}
