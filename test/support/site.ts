import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";

const CONTENT_TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".xml": "application/xml",
  ".txt": "text/plain",
  ".xlsx": "application/octet-stream",
  ".png": "image/png",
  ".svg": "image/svg+xml",
};

/** Serves a built add-in on a free port of this computer. Like GitHub Pages, it has nothing outside `base`. */
export async function serveStaticDirectory(folder: string, base = "/") {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? "/", "http://localhost");
    const file = pathname.startsWith(base) ? path.join(folder, pathname.slice(base.length) || "index.html") : "";
    const type = CONTENT_TYPES[path.extname(file)];
    if (type && existsSync(file)) response.writeHead(200, { "content-type": type }).end(readFileSync(file));
    else response.writeHead(404).end();
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return { server, origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}
