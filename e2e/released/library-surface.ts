import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';

const HIDDEN = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;

function publicNames(members: readonly ts.Symbol[]): string[] {
  const isOwnAndPublic = (declaration: ts.Declaration) =>
    !declaration.getSourceFile().fileName.includes('/typescript/lib/') &&
    !(ts.getCombinedModifierFlags(declaration) & HIDDEN);
  return members
    .filter(({ name, declarations }) => !name.startsWith('#') && declarations?.some(isOwnAndPublic))
    .map(({ name }) => name.replace(/^__@(\w+)@\d+$/, '[Symbol.$1]'));
}

/**
 * What the built library of a package offers: `values` at run time, and the rest in its declarations. A member is
 * `Class#member`, `Class.static` or `Interface#member`.
 */
export async function librarySurface(root: string) {
  const entry = join(root, 'out', 'library', 'index.d.ts');
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const surface = { declaredValues: [] as string[], types: [] as string[], members: [] as string[] };
  for (const exported of checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(entry)),
  )) {
    const { name } = exported;
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    // An export whose declaration is not in the package resolves to a symbol without one.
    if (!symbol.declarations) continue;
    if (symbol.flags & ts.SymbolFlags.Value) surface.declaredValues.push(name);
    if (symbol.flags & ts.SymbolFlags.Type) surface.types.push(name);
    const addMembers = (type: ts.Type, sign: string) =>
      surface.members.push(...publicNames(type.getProperties()).map((member) => name + sign + member));
    if (symbol.flags & ts.SymbolFlags.Type) addMembers(checker.getDeclaredTypeOfSymbol(symbol), '#');
    if (symbol.flags & ts.SymbolFlags.Class) addMembers(checker.getTypeOfSymbol(symbol), '.');
  }
  const library = await import(pathToFileURL(join(root, 'out', 'library', 'index.js')).href);
  return { values: Object.keys(library), ...surface };
}
