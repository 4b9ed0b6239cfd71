/** Turns the server's pages into the rows of the tree. */
import * as vscode from 'vscode';
import type { Location } from 'vscode-languageclient';
import type {
  KeyNode,
  PageNode,
  PagesResult,
  SectionNode,
  SiteNode,
} from '../../../language-server/protocol.js';
import { toRange } from '../convert.js';

export interface Row extends vscode.TreeItem {
  children: Row[];
}

interface Entry {
  icon: string;
  name: string;
  detail?: string | null;
  location?: Location;
  hasFault: boolean;
  children: Entry[];
  startsOpen?: boolean;
}

const MAX_DETAIL_LENGTH = 120;
const MAX_TOOLTIP_LENGTH = 1000;

function keyEntry({ key, text, location, hasFault }: KeyNode): Entry {
  return { icon: 'symbol-key', name: key, detail: text, location, hasFault, children: [] };
}

function sectionEntry({ id, label, location, hasFault, keys }: SectionNode): Entry {
  return { icon: 'layout', name: id, detail: label, location, hasFault, children: keys.map(keyEntry) };
}

function pageEntry({ slug, path, location, hasFault, sections, keys }: PageNode): Entry {
  const children = [...sections.map(sectionEntry), ...keys.map(keyEntry)];
  return {
    icon: 'browser',
    name: slug ?? path ?? 'Unnamed page',
    detail: slug === null ? 'not in pages.yaml' : path,
    location,
    hasFault,
    children,
  };
}

function siteEntry({ root, pages }: SiteNode): Entry {
  const uri = vscode.Uri.parse(root);
  const folder = vscode.workspace.getWorkspaceFolder(uri);
  const isFolderItself = folder?.uri.toString() === uri.toString();
  return {
    icon: 'globe',
    name: isFolderItself ? folder.name : vscode.workspace.asRelativePath(uri),
    hasFault: pages.some((page) => page.hasFault),
    children: pages.map(pageEntry),
    startsOpen: true,
  };
}

function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/\p{Surrogate}$/u, '')}…` : text;
}

function openCommand({ uri, range }: Location): vscode.Command {
  const selection = toRange(range);
  return { title: 'Open', command: 'vscode.open', arguments: [vscode.Uri.parse(uri), { selection }] };
}

function rowOf({ icon, name, detail, location, hasFault, children, startsOpen }: Entry, id: string): Row {
  const { None, Collapsed, Expanded } = vscode.TreeItemCollapsibleState;
  const description = shorten((detail ?? '').replace(/\s+/g, ' '), MAX_DETAIL_LENGTH);
  const fault = hasFault && 'has a fault';
  return {
    id,
    label: name,
    description,
    // A plain string, which VS Code never reads as Markdown.
    tooltip: [name, detail && shorten(detail, MAX_TOOLTIP_LENGTH), fault].filter(Boolean).join('\n'),
    accessibilityInformation: { label: [name, description, fault].filter(Boolean).join(', ') },
    iconPath: hasFault
      ? new vscode.ThemeIcon('error', new vscode.ThemeColor('list.errorForeground'))
      : new vscode.ThemeIcon(icon),
    collapsibleState: children.length === 0 ? None : startsOpen ? Expanded : Collapsed,
    command: location && openCommand(location),
    children: rowsOf(children, id),
  };
}

/** An id outlives edits, which keeps a row open, and is unique even for a key that a page shows twice. */
function rowsOf(entries: Entry[], parentId: string): Row[] {
  const seen = new Map<string, number>();
  return entries.map((entry) => {
    const name = JSON.stringify([entry.icon, entry.name]);
    seen.set(name, (seen.get(name) ?? 0) + 1);
    return rowOf(entry, `${parentId}${name}${seen.get(name)}`);
  });
}

/** A lone site needs no row of its own. */
export function topRows({ sites }: PagesResult): Row[] {
  const entries = sites.map(siteEntry);
  return rowsOf(entries.length > 1 ? entries : (entries[0]?.children ?? []), '');
}
