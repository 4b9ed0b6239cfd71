/** What a client can say to the server, and hear from it, beyond the Language Server Protocol. */
import type { Location } from 'vscode-languageserver';

export const SETTINGS_SECTION = 'annolint';

/** Given as `initializationOptions`, and under `annolint` in `workspace/didChangeConfiguration`. */
export interface ServerSettings {
  /** With false, no ESLint config is loaded, since that runs the workspace's code. The default is true. */
  trusted?: boolean;
  /** With true, a file that the project's ESLint config lints with annolint's rules gets no diagnostics. */
  eslintExtensionActive?: boolean;
  /** The language ids that the ESLint extension checks. The default is all. */
  eslintLanguages?: string[];
  /** A client command that opens the suggestions. It runs after the completion of `data-text-key=""`. */
  suggestCommand?: string;
  /** A client command for a click on a use count. It gets a URI, a position and the uses' locations. */
  referencesCommand?: string;
}

/** A request with no parameters, answered with a {@link PagesResult}. */
export const PAGES_REQUEST = 'annolint/pages';

export interface KeyNode {
  key: string;
  /** Null if content.yaml has no text for it. */
  text: string | null;
  location: Location;
  hasFault: boolean;
}

export interface SectionNode {
  id: string;
  label: string | null;
  location: Location;
  /** Also if one of its keys has a fault. */
  hasFault: boolean;
  keys: KeyNode[];
}

export interface PageNode {
  /** Null for a route that pages.yaml does not list. */
  slug: string | null;
  /** Null for a page that has no known route. */
  path: string | null;
  location: Location;
  /** Also if one of its sections or keys has a fault. */
  hasFault: boolean;
  sections: SectionNode[];
  /** The keys outside every section. */
  keys: KeyNode[];
}

export interface SiteNode {
  /** The URI of the site's folder. */
  root: string;
  pages: PageNode[];
}

export interface PagesResult {
  sites: SiteNode[];
}

/** A notification with a {@link Status}, sent whenever what the server knows of the workspace has changed. */
export const STATUS_NOTIFICATION = 'annolint/status';

export interface Status {
  state: 'ok' | 'error';
  message?: string;
}
