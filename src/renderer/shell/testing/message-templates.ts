import { readFileSync } from 'node:fs';
import ts from 'typescript';

const MAKERS = /^(message|refuse|UserError|WorkerStopped|super)$/;

function literals(node: ts.Node | undefined): string[] {
  if (node && ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(literals);
  return node && ts.isStringLiteralLike(node) && node.text.includes(' ') ? [node.text] : [];
}

/** The English templates that these source files make messages from: any with a slot, and the plain ones of `MAKERS`. */
export function messageTemplates(paths: string[]): string[] {
  const templates = new Set<string>();
  const visit = (node: ts.Node) => {
    const isMaker =
      (ts.isCallExpression(node) || ts.isNewExpression(node)) && MAKERS.test(node.expression.getText());
    const found = isMaker
      ? literals(node.arguments?.[0])
      : literals(node).filter((text) => /{{\w+}}/.test(text));
    for (const template of found) templates.add(template);
    ts.forEachChild(node, visit);
  };
  for (const path of paths)
    visit(ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true));
  return [...templates];
}
