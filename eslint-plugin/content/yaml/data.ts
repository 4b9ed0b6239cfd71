import { fieldsOf, resolve, typedValue, type YamlNode } from './nodes.js';

export type YamlData = ReturnType<typeof typedValue> | YamlData[] | Map<string, YamlData>;

/** What a node means to a loader. Aliases give copies, so that changing one place changes no other. */
export function dataOf(node: YamlNode): YamlData {
  const value = resolve(node);
  if (value.kind === 'scalar') return typedValue(value);
  if (value.kind === 'list') return value.items.map(dataOf);
  return new Map(fieldsOf(value).map((field) => [field.name, dataOf(field.value)]));
}

/** The map at a path, made where there is none. */
export function mapAt(root: Map<string, YamlData>, path: string[]): Map<string, YamlData> {
  return path.reduce((parent, name) => {
    const child = parent.get(name);
    const map = child instanceof Map ? child : new Map<string, YamlData>();
    parent.set(name, map);
    return map;
  }, root);
}
