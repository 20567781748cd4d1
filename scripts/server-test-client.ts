// For tests and the installation check: start one of our servers and ask it for a file.
import { type ChildProcess, spawn, type SpawnOptions } from "node:child_process";
import http, { type IncomingHttpHeaders, type IncomingMessage } from "node:http";
import https, { type RequestOptions } from "node:https";
import { text } from "node:stream/consumers";

export interface ServerProcess {
  readonly child: ChildProcess;
  /** The address of the site, as the server printed it. */
  readonly address: string;
}

export function spawnServerProcess(
  command: string,
  args: readonly string[],
  options: SpawnOptions,
): Promise<ServerProcess> {
  const child = spawn(command, args, { ...options, stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  return new Promise((resolve, reject) => {
    child.stderr!.on("data", (chunk: Buffer) => (output += chunk));
    child.stdout!.on("data", (chunk: Buffer) => {
      output += chunk;
      const address = /(https?:\/\/localhost:\d+\/)taskpane\.html/.exec(output)?.[1];
      if (address) resolve({ child, address });
    });
    child.on("error", reject).on("close", () => reject(new Error(`The server ended without an address: ${output}`)));
  });
}

export interface HttpResponseData {
  readonly status?: number;
  readonly headers: IncomingHttpHeaders;
  readonly body: string;
}

/** Sends a request to the server. `path` is sent exactly as written, without being normalised. */
export async function sendHttpRequest(
  address: string,
  path: string,
  options: RequestOptions = {},
): Promise<HttpResponseData> {
  const response = await new Promise((resolve: (response: IncomingMessage) => void, reject: (error: Error) => void) => {
    (address.startsWith("https") ? https : http)
      .request(address, { path, agent: false, ...options }, resolve)
      .on("error", reject)
      .end();
  });
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}
