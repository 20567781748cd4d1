import { type Command, InvalidArgumentError, Option } from "commander";
import path from "node:path";
import { hostingTexts } from "../../messages/hosting.ts";
import { translate } from "../../messages/language.ts";
import type { Certificate } from "./certificate.ts";
import { parseSiteNamespace, parseSiteUrl, readSite, relocateSite, type SiteFiles, writeSite } from "./site.ts";

interface ServeFlags {
  port: number;
  namespace?: string;
  cert?: string;
  key?: string;
  trust: boolean;
  http?: boolean;
}

const NAMESPACE_HELP = "put NAME. before every function, for an Excel that does not accept bare names";

/** The command is bundled into dist/cli, beside dist/addin. */
function builtSite(): SiteFiles {
  return readSite(path.join(import.meta.dirname, "../addin"));
}

function parsePort(written: string): number {
  if (!/^\d+$/.test(written) || Number(written) > 65_535) throw new InvalidArgumentError("Allowed: 0 to 65535.");
  return Number(written);
}

function namespaceOf({ namespace }: { namespace?: string }): string | undefined {
  return namespace === undefined ? undefined : parseSiteNamespace(namespace);
}

async function certificateFor({ http, cert, key, trust }: ServeFlags): Promise<Certificate | undefined> {
  if (http) return undefined;
  const { getTrustedCertificate, getUntrustedCertificate, readCertificate } = await import("./certificate.ts");
  if (cert !== undefined && key !== undefined) return readCertificate(cert, key);
  // On other systems, trusting the certificate would take sudo, and they have no desktop Excel that needs it.
  if (trust && ["win32", "darwin"].includes(process.platform)) return getTrustedCertificate();
  const { authority, ...certificate } = await getUntrustedCertificate();
  console.error(translate(hostingTexts.notTrusted, { authority }));
  return certificate;
}

export function addHostingCommands(program: Command): void {
  program
    .command("serve")
    .description("host the add-in on localhost over HTTPS")
    .option("--port <number>", "the port; 0 takes any free one", parsePort, 3000)
    .option("--namespace <name>", NAMESPACE_HELP)
    .option("--cert <file>", "your own certificate for localhost, in PEM format")
    .option("--key <file>", "its private key")
    .option("--no-trust", "do not ask Windows or macOS to trust the generated certificate")
    .addOption(
      new Option("--http", "plain HTTP, for the calculator in a browser; Excel needs HTTPS").conflicts(["cert", "key"]),
    )
    .action(async (flags: ServeFlags, command: Command) => {
      if ((flags.cert === undefined) !== (flags.key === undefined)) {
        command.error("error: --cert and --key go together");
      }
      const namespace = namespaceOf(flags);
      // Imported on demand, since `node:http` would add tens of milliseconds to the start of every command.
      const { serveSite } = await import("./server.ts");
      const { address } = await serveSite(builtSite(), {
        port: flags.port,
        namespace,
        certificate: await certificateFor(flags),
      });
      console.log(translate(hostingTexts.pane, { address }));
      if (!flags.http) console.log(translate(hostingTexts.manifest, { address }));
    });

  program
    .command("manifest")
    .description("write the add-in's static site and a manifest for your own server")
    .requiredOption("--url <address>", "where the site will be, such as https://intranet.example/pensionstafel")
    .option("--namespace <name>", NAMESPACE_HELP)
    .option("--out <folder>", "the folder to write", "pensionstafel-site")
    .action((flags: { url: string; namespace?: string; out: string }) => {
      const address = parseSiteUrl(flags.url);
      writeSite(relocateSite(builtSite(), address, namespaceOf(flags)), flags.out);
      console.log(
        translate(hostingTexts.written, {
          folder: path.resolve(flags.out),
          address,
          manifest: path.resolve(flags.out, "manifest.xml"),
        }),
      );
    });
}
