// A type of spring is one folder in each package, and one line in that package's table. Nothing else asks for it by name.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { descriptions, typeNames } from "@springwright/problems/internal";
import ts from "typescript";
import { expect, it } from "vitest";
import { libraries, read, root } from "./manual";

const sourcesIn = (folder) =>
  readdirSync(join(root, folder, "src"), { recursive: true })
    .map((name) => `${folder}/src/${name.replaceAll("\\", "/")}`)
    .filter((path) => /\.tsx?$/.test(path));

const keysOf = (type) => descriptions[type].fields.spring.map(({ key }) => key);

/** The dimensions that give one type away, as `"bladeWidth" in spring` does. */
const telltaleKeys = typeNames.flatMap((type) =>
  descriptions[type].fields.spring
    .filter(
      ({ key, required }) => required && typeNames.every((other) => other === type || !keysOf(other).includes(key)),
    )
    .map(({ key }) => key),
);

const { SyntaxKind } = ts;
const comparisons = [SyntaxKind.EqualsEqualsEqualsToken, SyntaxKind.ExclamationEqualsEqualsToken];

function literalsIn(path) {
  const literals = [];
  const visit = (node) => (ts.isStringLiteralLike(node) ? void literals.push(node) : ts.forEachChild(node, visit));
  visit(ts.createSourceFile(path, read(path), ts.ScriptTarget.Latest, true));
  return literals;
}

function testsType({ text, parent }) {
  const operator = ts.isBinaryExpression(parent) && parent.operatorToken.kind;
  if (operator === SyntaxKind.InKeyword) return telltaleKeys.includes(text);
  const isInList = ts.isArrayLiteralExpression(parent) && ts.isPropertyAccessExpression(parent.parent);
  return typeNames.includes(text) && (comparisons.includes(operator) || ts.isCaseClause(parent) || isInList);
}

const isInTypesFolder = (path) => typeNames.some((type) => path.includes(`/${type}/`));

it("no file outside the types' own folders tests a type by name", () => {
  const testing = libraries.flatMap(sourcesIn).filter((path) => literalsIn(path).some(testsType));
  // This file shows that such a test is found where there is one.
  expect(testing).toContain("packages/formats/src/cad/volute/shape.ts");
  expect(testing.filter((path) => !isInTypesFolder(path))).toEqual([]);
});

it("the apps name no type", () => {
  const namesType = (literal) => typeNames.includes(literal.text) || testsType(literal);
  expect(["apps/cli", "apps/demo"].flatMap(sourcesIn).filter((path) => literalsIn(path).some(namesType))).toEqual([]);
});
