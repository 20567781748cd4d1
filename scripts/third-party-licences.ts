import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

/** The notices of every package that one of these source files belongs to. */
export function buildThirdPartyLicences(sources: readonly string[]): string {
  const folders = sources.flatMap(
    (file) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.slice(0, 1) ?? [],
  );
  const notices = [...new Set(folders)].map(readPackageNotice);
  return (
    [
      "This software contains the following packages, each under its own licence.",
      ...[...new Set(notices)].sort(),
    ].join(`\n\n${"-".repeat(72)}\n`) + "\n"
  );
}

function readPackageNotice(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8")) as Record<
    string,
    string
  >;
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(path.join(folder, file), "utf8").trim());
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}
