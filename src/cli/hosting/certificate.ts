import { X509Certificate } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { createSecureContext } from "node:tls";
import { createValueError } from "../../kernel/refusal.ts";
import { formatErrorMessage } from "../../messages/errors/index.ts";

export interface Certificate {
  readonly cert: Buffer;
  readonly key: Buffer;
}

const VALID_DAYS = 365;
const DAY_MS = 86_400_000;

export function readCertificate(certFile: string, keyFile: string): Certificate {
  try {
    const certificate = { cert: readFileSync(certFile), key: readFileSync(keyFile) };
    createSecureContext(certificate);
    return certificate;
  } catch (error) {
    throw createValueError("certificateUnusable", { certFile, keyFile, cause: formatErrorMessage(error) });
  }
}

/** Microsoft's certificate for localhost. The first time, Windows or macOS asks the user whether to trust it. */
export async function getTrustedCertificate(): Promise<Certificate> {
  const { getHttpsServerOptions } = await import("./dev-certs.ts");
  try {
    return await getHttpsServerOptions(VALID_DAYS);
  } catch (error) {
    throw createValueError("certificateNotTrusted", { cause: formatErrorMessage(error) });
  }
}

/** A certificate for localhost that is not added to the trust store. A browser must trust the file `authority`. */
export async function getUntrustedCertificate(): Promise<Certificate & { authority: string }> {
  const folder = path.join(homedir(), ".pensionstafel");
  const files = ["ca.crt", "localhost.crt", "localhost.key"].map((name) => path.join(folder, name));
  const [authority, certFile, keyFile] = files;
  if (!files.every((file) => existsSync(file)) || expiresSoon(readCertificate(certFile, keyFile))) {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    for (const file of files) rmSync(file, { force: true });
    const { generateCertificates } = await import("./dev-certs.ts");
    await generateCertificates(authority, certFile, keyFile, VALID_DAYS);
  }
  return { ...readCertificate(certFile, keyFile), authority };
}

function expiresSoon({ cert }: Certificate): boolean {
  return Date.parse(new X509Certificate(cert).validTo) < Date.now() + DAY_MS;
}
