/** Which props of a package's component carry an annotation. */
export interface ComponentProps {
  key?: string;
  page?: string;
  section?: string;
  label?: string;
}

/** A further text call. The numbers are argument positions, from 0. */
export interface TextFunction {
  name: string;
  /** The import specifier. Without it, any function of that name counts. */
  from?: string;
  key?: number;
  page?: number;
  fallback?: number;
}

/** `settings.annolint` in an ESLint config. */
export interface Settings {
  contentFile?: string;
  pagesFile?: string;
  pages?: Record<string, string | string[]>;
  components?: Record<string, ComponentProps>;
  textFunctions?: (string | TextFunction)[];
  compilers?: Record<string, Record<string, unknown>>;
}

export class SettingsError extends Error {
  override name = 'SettingsError';
}

type Check = (value: unknown, path: string) => void;

function fail(path: string, expected: string, value: unknown): never {
  throw new SettingsError(`${path} must be ${expected}, but it is ${JSON.stringify(value) ?? typeof value}.`);
}

function entriesOf(value: unknown, path: string): [string, unknown][] {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) fail(path, 'an object', value);
  return Object.entries(value).filter(([, field]) => field !== undefined);
}

const text: Check = (value, path) => {
  if (typeof value !== 'string' || value === '') fail(path, 'a string that is not empty', value);
};

const position: Check = (value, path) => {
  if (!Number.isInteger(value) || (value as number) < 0) fail(path, 'an argument position, from 0', value);
};

function listOf(check: Check): Check {
  return (value, path) => {
    if (!Array.isArray(value)) fail(path, 'an array', value);
    value.forEach((item, index) => check(item, `${path}[${index}]`));
  };
}

function mapOf(check: Check): Check {
  return (value, path) => {
    for (const [name, field] of entriesOf(value, path)) check(field, `${path}[${JSON.stringify(name)}]`);
  };
}

function shape(fields: Record<string, Check>, required?: string): Check {
  return (value, path) => {
    const entries = entriesOf(value, path);
    for (const [name, field] of entries) {
      if (!Object.hasOwn(fields, name)) {
        throw new SettingsError(`${path} has no field "${name}". Use ${Object.keys(fields).join(', ')}.`);
      }
      fields[name]!(field, `${path}.${name}`);
    }
    if (required && !entries.some(([name]) => name === required)) {
      throw new SettingsError(`${path} needs the field "${required}".`);
    }
  };
}

function textOr(check: Check): Check {
  return (value, path) => (typeof value === 'string' ? text : check)(value, path);
}

const checkSettings = shape({
  contentFile: text,
  pagesFile: text,
  pages: mapOf(textOr(listOf(text))),
  components: mapOf(shape({ key: text, page: text, section: text, label: text })),
  textFunctions: listOf(
    textOr(shape({ name: text, from: text, key: position, page: position, fallback: position }, 'name')),
  ),
  compilers: mapOf(entriesOf),
});

export const NO_SETTINGS: Settings = Object.freeze({});
const checked = new WeakSet<object>();

/** Validates `settings.annolint`, or throws a {@link SettingsError} that names the field. */
export function readSettings(value: unknown): Settings {
  if (value === undefined) return NO_SETTINGS;
  if (!checked.has(value as object)) {
    checkSettings(value, 'settings.annolint');
    checked.add(value as object);
  }
  return value as Settings;
}
