import type * as ES from 'oxc-parser';

function declarationsOf(name: string, statements: readonly ES.Node[]): ES.Node[] {
  return statements
    .map((statement) => (statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement))
    .filter((node) => node?.type === 'TSInterfaceDeclaration' || node?.type === 'TSTypeAliasDeclaration')
    .filter(({ id }) => id.name === name);
}

function partsOf(type: ES.Node, statements: readonly ES.Node[]): ES.Node[] {
  switch (type.type) {
    case 'Identifier':
      return declarationsOf(type.name, statements);
    case 'TSTypeReference':
      return [type.typeName];
    case 'TSInterfaceHeritage':
      return [type.expression];
    case 'TSInterfaceDeclaration':
      return [...type.extends, ...type.body.body];
    case 'TSTypeAliasDeclaration':
      return [type.typeAnnotation];
    case 'TSTypeLiteral':
      return type.members;
    case 'TSIntersectionType':
    case 'TSUnionType':
      return type.types;
    default:
      return [];
  }
}

/** The properties of a type, as far as these statements spell it out. */
export function propertiesOfType(type: ES.Node, statements: readonly ES.Node[]): ES.TSPropertySignature[] {
  const reached = new Set([type]);
  for (const node of reached) for (const part of partsOf(node, statements)) reached.add(part);
  return [...reached].filter((node) => node.type === 'TSPropertySignature');
}
