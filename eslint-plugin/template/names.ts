/** `text-key` to `textKey`. */
export function camelCase(name: string): string {
  return name.includes('-') ? name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase()) : name;
}

/** `dcs-text` to `DcsText`. */
export function pascalCase(name: string): string {
  return name.charAt(0).toUpperCase() + camelCase(name).slice(1);
}
