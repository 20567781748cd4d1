import { once } from "node:events";
import http, { type IncomingMessage, type ServerResponse } from "node:http";
import https from "node:https";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { createValueError } from "../../kernel/refusal.ts";
import type { Certificate } from "./certificate.ts";
import { relocateSite, type SiteFiles } from "./site.ts";

export interface SiteServerOptions {
  /** 0 takes any free port. */
  readonly port: number;
  /** Without a certificate the server uses plain HTTP, which a browser accepts and Excel does not. */
  readonly certificate?: Certificate;
  readonly namespace?: string;
}

export interface RunningServer {
  readonly address: string;
  close(): void;
}

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".xml": "application/xml; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  ".png": "image/png",
};

/** Serves on loopback only, and from memory, so that no request can reach a file on the disk. */
export async function serveSite(
  built: SiteFiles,
  { port, certificate, namespace }: SiteServerOptions,
): Promise<RunningServer> {
  const server = certificate ? https.createServer(certificate) : http.createServer();
  try {
    await once(server.listen(port, "127.0.0.1"), "listening");
  } catch (error) {
    throw ["EADDRINUSE", "EACCES"].includes((error as NodeJS.ErrnoException).code ?? "")
      ? createValueError("portUnavailable", { port })
      : error;
  }
  const address = `${certificate ? "https" : "http"}://localhost:${(server.address() as AddressInfo).port}/`;
  const site = relocateSite(built, address, namespace);
  server.on("request", (request, response) => respond(site, request, response));
  return { address, close: () => server.close().closeAllConnections() };
}

function respond(site: SiteFiles, { method, url = "/" }: IncomingMessage, response: ServerResponse): void {
  // Excel on the web fetches functions.json cross-origin, after a preflight request for access to localhost.
  response.setHeader("Access-Control-Allow-Origin", "*");
  if (method === "OPTIONS") {
    return void response
      .writeHead(204, { "Access-Control-Allow-Headers": "*", "Access-Control-Allow-Private-Network": "true" })
      .end();
  }
  if (method !== "GET" && method !== "HEAD") return void response.writeHead(405, { Allow: "GET, HEAD, OPTIONS" }).end();

  const file = url.split("?")[0].slice(1) || "taskpane.html";
  const content = site.get(file);
  if (content === undefined) {
    return void response.writeHead(404, { "Content-Type": CONTENT_TYPES[".txt"] }).end("Not found\n");
  }
  response
    .writeHead(200, {
      "Content-Type": CONTENT_TYPES[path.extname(file)] ?? "application/octet-stream",
      "Content-Length": content.length,
      // Office on Windows drops ribbon icons that it may not cache.
      "Cache-Control": file.endsWith(".png") ? "max-age=86400" : "no-cache",
      "X-Content-Type-Options": "nosniff",
    })
    .end(content);
}
