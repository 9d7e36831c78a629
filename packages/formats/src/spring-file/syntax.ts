import { type Alias, type Document, isAlias, Lexer, LineCounter, type Node, parseDocument, visit } from "yaml";
import { fileLimits } from "../decode";
import { FileError, quote } from "../file-error";

/** A parsed file. Every scalar is left as text, so that YAML's own ideas of numbers play no part. */
export interface Syntax {
  document: Document.Parsed;
  lineAt: (offset: number) => number;
}

/** Refuses a file early if it would be slow to parse. No real spring file is that large or deep. */
function refuseExcess(text: string, file: string): void {
  let [brackets, indicators, tokens] = [0, 0, 0];
  for (const token of new Lexer().lex(text)) {
    if (token === "[" || token === "{") brackets++;
    else if (token === "]" || token === "}") brackets--;
    else if (token === "-" || token === "?") indicators++;
    else if (token === "\n") indicators = 0;
    if (brackets + indicators > fileLimits.nesting) throw tooDeep(file);
    if (/^[^\s#]/.test(token) && ++tokens > 10 * fileLimits.values) throw tooMany(file);
  }
}

export const tooDeep = (file: string): FileError =>
  new FileError(file, [
    { message: `nests values deeper than the limit of ${fileLimits.nesting} levels. Check its brackets and aliases.` },
  ]);

export const tooMany = (file: string): FileError =>
  new FileError(file, [
    { message: `holds more than the limit of ${fileLimits.values} values, with aliases expanded. Shorten its lists.` },
  ]);

const remedies: Record<string, string> = {
  TAB_AS_INDENT: "Indent with spaces.",
  MULTIPLE_DOCS: "Keep one spring in a file.",
  BLOCK_AS_IMPLICIT_KEY: "Check its indentation, and put quotes around text that holds a colon.",
};

/** Some editors and programs end a file with `---`, which to YAML starts a second, empty document. */
function withoutEmptyDocuments(text: string): string {
  const lines = text.split("\n");
  const lastContent = lines.findLastIndex((line) => !/^(---(?!\S)|\.\.\.(?!\S))?\s*(#.*)?$/.test(line));
  const marker = lines.findIndex((line, index) => index > lastContent && line.startsWith("---"));
  return marker < 0 ? text : lines.slice(0, marker).join("\n");
}

export function parseSyntax(text: string, file: string): Syntax {
  refuseExcess(text, file);
  const lineCounter = new LineCounter();
  const document = parseDocument(withoutEmptyDocuments(text), {
    schema: "failsafe",
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: "error",
    lineCounter,
  });
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  if (document.errors.length === 0) return { document, lineAt };
  if (document.errors.some(({ code }) => code === "RESOURCE_EXHAUSTION")) throw tooDeep(file);
  const lines = text.split("\n");
  const firstOnEachLine = new Map(document.errors.toReversed().map((error) => [lineAt(error.pos[0]), error]));
  throw new FileError(
    file,
    [...firstOnEachLine].map(([line, { code, message }]) => {
      const reason = code === "MULTIPLE_DOCS" ? "It starts a second document" : message;
      const remedy = remedies[code] ?? "Check the brackets, quotes and indentation here and on the line above.";
      return {
        line,
        message: `${quote(lines[line - 1]?.trim() ?? "")} is not valid YAML or JSON. ${reason}. ${remedy}`,
      };
    }),
  );
}

/** Finds what each alias stands for in one pass; asking an alias itself searches the whole document every time. */
export function aliasResolver(document: Document.Parsed): (alias: Alias) => Node | undefined {
  const anchors = new Map<string, Node>();
  const targets = new Map<Alias, Node | undefined>();
  visit(document, {
    Node(_key, node) {
      if (isAlias(node)) targets.set(node, anchors.get(node.source));
      else if (node.anchor) anchors.set(node.anchor, node);
    },
  });
  return (alias) => targets.get(alias);
}
