import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { PROJECT_ROOT } from "../support/data.ts";

/** Every member of Office.js that the source uses, with the requirement set that Microsoft's typings name for it. */
function listUsedMembers() {
  const files = readdirSync(path.join(PROJECT_ROOT, "src"), { recursive: true, encoding: "utf8" })
    .map((file) => path.join(PROJECT_ROOT, "src", file))
    .filter(
      (file) =>
        /\.tsx?$/.test(file) &&
        /\bExcel\.[a-zA-Z]|src[\\/]excel/.test(file + readFileSync(file, "utf8").replace(/^import .*/gm, "")),
    );
  const typings = ["office-js", "custom-functions-runtime"].map((name) => require.resolve(`@types/${name}/index.d.ts`));
  const program = ts.createProgram([...files, ...typings], {
    types: [],
    jsx: ts.JsxEmit.ReactJSX,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  });
  const checker = program.getTypeChecker();
  const members = [] as { name: string; set: string; minor: number }[];
  function visit(node: ts.Node) {
    const declaration = ts.isPropertyAccessExpression(node)
      ? checker.getSymbolAtLocation(node.name)?.declarations?.[0]
      : undefined;
    if (
      declaration &&
      typings.includes(path.normalize(declaration.getSourceFile().fileName)) &&
      !ts.isModuleDeclaration(declaration)
    ) {
      const comment = declaration.getFullText().slice(0, declaration.getLeadingTriviaWidth());
      const [, set, version] = /(?:\[Api set:|shared-runtime-requirement-sets \|) (\w+) ([\w.]+)/.exec(comment) ?? [];
      const name = (node as ts.PropertyAccessExpression).name.text;
      if (set) members.push({ name, set, minor: Number(version.replace(/^1\./, "")) });
    }
    ts.forEachChild(node, visit);
  }
  for (const file of files) visit(program.getSourceFile(file)!);
  return members;
}

const MANIFEST = readFileSync(path.join(PROJECT_ROOT, "manifest.xml"), "utf8");
const getDeclaredMinor = (set: string) => Number(new RegExp(`"${set}" MinVersion="1\\.(\\d+)"`).exec(MANIFEST)?.[1]);

test("the manifest requires exactly the sets and versions that the source needs", () => {
  const members = listUsedMembers();
  expect(members.length).toBeGreaterThan(30);
  expect(members.filter(({ set, minor }) => !(minor <= getDeclaredMinor(set)))).toEqual([]);
  for (const [, declared] of MANIFEST.matchAll(/<Set Name="(\w+)"/g)) {
    const minors = members.filter(({ set }) => set === declared).map(({ minor }) => minor);
    expect([declared, Math.max(...minors)]).toEqual([declared, getDeclaredMinor(declared)]);
  }
});
