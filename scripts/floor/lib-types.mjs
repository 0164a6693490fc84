// Questions about TypeScript's lib.*.d.ts, which declare what the browser provides.

/** The declaration of a symbol in a lib file. The project's own symbols have none. */
export function libDeclarationOf(symbol, program) {
  const isInLib = (declaration) => program.isSourceFileDefaultLibrary(declaration.getSourceFile());
  return symbol?.declarations?.find(isInLib);
}

/** The types that the value of a node may have, less `null` and `undefined`, with `string` as `String`. */
export function possibleTypesOf(node, program) {
  const checker = program.getTypeChecker();
  const type = checker.getApparentType(checker.getTypeAtLocation(node).getNonNullableType());
  const alternatives = type.isUnion() ? type.types : [type];
  return alternatives.map((alternative) => checker.getApparentType(alternative));
}

/** The names of the lib interfaces that a type is or extends, the nearest first. */
export function interfacesOf(type, program) {
  if (type.isIntersection()) return type.types.flatMap((part) => interfacesOf(part, program));
  const symbol = type.getSymbol();
  if (!symbol) return [];
  const declaredType = program.getTypeChecker().getDeclaredTypeOfSymbol(symbol);
  const baseTypes = declaredType.getBaseTypes() ?? [];
  const inherited = baseTypes.flatMap((base) => interfacesOf(base, program));
  return libDeclarationOf(symbol, program) ? [symbol.name, ...inherited] : inherited;
}
