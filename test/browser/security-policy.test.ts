import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { FUNCTION_CATALOG } from "../../src/functions/catalog.ts";
import { openPane, SimulatedWorkbook, waitUntil } from "../support/browser.ts";
import { OFFICE_JS_URL, toExcelCallArguments } from "../support/office-host.ts";

const policyErrors = (errors: string[]) => errors.filter((error) => /Content Security Policy/i.test(error));

test("under the policy every function answers in a browser, from own files and Office.js alone", async () => {
  const pane = await openPane({ workbook: new SimulatedWorkbook() });
  const calls = FUNCTION_CATALOG.map(({ declaration: { name, example } }) => [
    name,
    toExcelCallArguments(name, example),
  ]);
  const failures = await pane.page.evaluate(async (calls: any[]) => {
    const { fakeHost } = window as any;
    await fakeHost.ready;
    const outcomes = await Promise.all(calls.map((call) => fakeHost.call(...call)));
    return outcomes.filter((outcome) => !outcome.value);
  }, calls);
  expect(failures).toEqual([]);
  expect([...pane.errors, ...pane.foreignRequests]).toEqual([]);
});

test("the policy stops every kind of request to another site, and inline scripts", async () => {
  const received: string[] = [];
  const other = createServer((request, response) => {
    received.push(request.url!);
    response.end();
  });
  await once(other.listen(0, "127.0.0.1"), "listening");
  const address = `http://127.0.0.1:${(other.address() as AddressInfo).port}/`;
  try {
    const pane = await openPane();
    await pane.page.evaluate((address) => {
      const blocked: string[] = ((window as any).blocked = []);
      document.addEventListener("securitypolicyviolation", (event) =>
        blocked.push(`${event.effectiveDirective}${event.blockedURI === "inline" ? " inline" : ""}`),
      );
      const add = (tag: string, properties: object) =>
        document.body.appendChild(Object.assign(document.createElement(tag), properties));
      fetch(address).catch(() => undefined);
      for (const tag of ["script", "img", "iframe"]) add(tag, { src: address });
      add("link", { rel: "stylesheet", href: address });
      add("script", { text: "window.ranInline = true" });
      (add("form", { action: address }) as HTMLFormElement).submit();
    }, address);
    const expected = [
      "connect-src",
      "form-action",
      "frame-src",
      "img-src",
      "script-src-elem",
      "script-src-elem inline",
      "style-src-elem",
    ];
    await waitUntil(async () => expect(await pane.page.evaluate("[...new Set(blocked)].sort()")).toEqual(expected));
    expect([...received, ...pane.foreignRequests]).toEqual([]);
  } finally {
    other.close();
  }
});

// No host answers here, so this shows only that the scripts of these platforms load and start.
test.each([
  ["Web", "excel-web-16.00.js"],
  ["Mac", "excel-mac-16.00.js"],
])("the policy lets Office.js for %s load", async (platform, script) => {
  const pane = await openPane();
  const { page } = pane;
  await page.goto(`${page.url().split(/[?#]/)[0]}?_host_Info=Excel$${platform}$16.00$en-US$$$$3`);
  await waitUntil(async () => expect(await page.evaluate("typeof Excel?.run")).toBe("function"));
  expect(await page.evaluate(() => [...document.scripts].map(({ src }) => src))).toContain(OFFICE_JS_URL + script);
  expect([...policyErrors(pane.errors), ...pane.foreignRequests]).toEqual([]);
});

test("the pane starts although Office.js cannot be fetched", async () => {
  const pane = await openPane({ offline: true });
  await pane.page.getByRole("heading").first().waitFor();
  expect(pane.errors).toEqual([]);
});
