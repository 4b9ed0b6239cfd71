import type * as ES from 'oxc-parser';
import * as build from '../../template/build.js';
import type { Block } from '../../template/tree.js';
import type { ModuleBuilder } from '../module-builder.js';
import { readExpression } from './expressions.js';
import { declaredNames } from './patterns.js';
import { readStatement } from './statements.js';

function nameOf(node: ES.ModuleExportName): string {
  return node.type === 'Identifier' ? node.name : node.value;
}

export function readImport(builder: ModuleBuilder, node: ES.ImportDeclaration): void {
  if (node.importKind === 'type') return;
  builder.imports.add(node.source.value);
  for (const specifier of node.specifiers) {
    let name = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
    if (specifier.type === 'ImportSpecifier') name = nameOf(specifier.imported);
    builder.declare(
      specifier.local.name,
      builder.importOf(node.source.value, name, builder.range(specifier)),
    );
  }
}

function exportVariable(builder: ModuleBuilder, name: string, local: string, node: ES.Node): void {
  const variable = builder.find(local);
  // Astro's front matter and Vue's set-up run in a function, out of an importer's reach.
  if (variable?.scope === builder.moduleScope)
    builder.exports.set(name, build.read(variable, builder.range(node)));
}

export function readExport(
  builder: ModuleBuilder,
  node: ES.ExportNamedDeclaration | ES.ExportDefaultDeclaration | ES.ExportAllDeclaration,
): Block['steps'] {
  const range = builder.range(node);
  if (node.type === 'ExportAllDeclaration') {
    const whole = builder.importOf(node.source.value, '*', range);
    if (node.exported) builder.exports.set(nameOf(node.exported), whole);
    else builder.reexports.push(node.source.value);
    return [];
  }
  if (node.type === 'ExportDefaultDeclaration') {
    const { declaration } = node;
    if (/^(Function|Class)Declaration$/.test(declaration.type) && 'id' in declaration && declaration.id) {
      exportVariable(builder, 'default', declaration.id.name, node);
      return readStatement(builder, declaration);
    }
    if (builder.scope === builder.moduleScope)
      builder.exportValue('default', readExpression(builder, declaration));
    return [];
  }
  for (const { local, exported } of node.exportKind === 'type' ? [] : node.specifiers) {
    if (node.source)
      builder.exports.set(nameOf(exported), builder.importOf(node.source.value, nameOf(local), range));
    else exportVariable(builder, nameOf(exported), nameOf(local), node);
  }
  for (const name of declaredNames(node.declaration)) exportVariable(builder, name, name, node);
  return node.declaration ? readStatement(builder, node.declaration) : [];
}
