/** What the client can do and what it has asked for. Every capability is optional. */
import type { ClientCapabilities } from 'vscode-languageserver';
import { isRecord } from '../../eslint-plugin/compilers/compiler.js';
import type { ServerSettings } from '../protocol.js';

export interface Client {
  capabilities: ClientCapabilities;
  settings: ServerSettings;
}

const isFlag = (value: unknown): boolean => typeof value === 'boolean';
const isName = (value: unknown): boolean => typeof value === 'string';

const ACCEPTS: Record<keyof ServerSettings, (value: unknown) => boolean> = {
  trusted: isFlag,
  eslintExtensionActive: isFlag,
  eslintLanguages: (value) => Array.isArray(value) && value.every(isName),
  suggestCommand: isName,
  referencesCommand: isName,
};

/** The fields that are given and have the right type. */
export function serverSettingsIn(given: unknown): ServerSettings {
  const fields = isRecord(given) ? given : {};
  const accepted = Object.entries(ACCEPTS).filter(([name, accepts]) => accepts(fields[name]));
  return Object.fromEntries(accepted.map(([name]) => [name, fields[name]]));
}
