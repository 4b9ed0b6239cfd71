/** Decides when documents are linted, and pushes their diagnostics. */
import type { Connection, Diagnostic } from 'vscode-languageserver';
import { buildFor } from '../../eslint-plugin/compilers/build.js';
import { diagnostics } from '../features/diagnostics.js';
import type { Document } from '../workspace/document.js';
import type { Prepared, Workspace } from '../workspace/workspace.js';
import type { Reporter } from './reporter.js';

/** Lets a burst of changes, and the completion request behind a keystroke, go first. */
const EDITED_DELAY_MS = 2;
/** The other documents wait for a pause in the typing. */
const OTHERS_DELAY_MS = 60;
/** After so long, requests get their turn. */
const SLICE_MS = 25;
const POLL_MS = 500;
/** Polling takes at most a fiftieth of the time. */
const POLL_PATIENCE = 50;

interface Published {
  json: string;
  failure: string | undefined;
}

export class Publisher {
  /** The client waits for these, so they are published even if nothing is new. */
  private readonly edited = new Set<Document>();
  private readonly stale = new Set<Document>();
  private readonly published = new Map<Document, Published>();
  private lastState: unknown[] = [];
  private hasNews = false;
  private timer: NodeJS.Timeout | undefined;
  private phase: 'waiting' | 'running' | 'stopped' = 'waiting';

  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
    private readonly reporter: Reporter,
  ) {}

  documentEdited(document: Document): void {
    this.edited.add(document);
    this.workspaceChanged();
  }

  documentClosed(document: Document): void {
    for (const holder of [this.edited, this.stale, this.published]) holder.delete(document);
    void this.connection.sendDiagnostics({ uri: document.uri, diagnostics: [] });
    this.workspaceChanged();
  }

  workspaceChanged(): void {
    this.markAllStale();
    this.schedule(this.edited.size > 0 ? EDITED_DELAY_MS : OTHERS_DELAY_MS);
  }

  stop(): void {
    this.phase = 'stopped';
    clearTimeout(this.timer);
  }

  private markAllStale(): void {
    this.hasNews = true;
    for (const document of this.workspace.documents.all) this.stale.add(document);
  }

  private schedule(delay: number): void {
    if (this.phase !== 'waiting') return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.run(), delay);
  }

  private async run(): Promise<void> {
    this.phase = 'running';
    let delay: number | undefined = POLL_MS;
    try {
      delay = await this.step();
    } catch (error) {
      this.reporter.status([this.reporter.failure('Checking the workspace', error)]);
    }
    if (this.phase !== 'running') return;
    this.phase = 'waiting';
    if (this.edited.size > 0) delay = EDITED_DELAY_MS;
    if (delay !== undefined) this.schedule(delay);
  }

  /** Does the most urgent work, and gives the time until the next step. With none to do, it is a poll. */
  private async step(): Promise<number | undefined> {
    const { workspace } = this;
    const { configs, documents, client } = workspace;
    configs.refresh();
    const asked = (): string => JSON.stringify([configs.version, client.settings]);
    const [before, hadEdits] = [asked(), this.edited.size > 0];
    const due = hadEdits ? [...this.edited] : documents.all;
    const loaded = await Promise.all(due.map((document) => workspace.prepare(document)));
    if (this.phase !== 'running' || asked() !== before) return 0;
    const prepared = loaded.filter(({ document }) => documents.get(document.file) === document);

    const start = performance.now();
    if (hadEdits) workspace.hold(() => prepared.forEach((one) => this.lint(one)), { isKeystroke: true });
    else workspace.hold(() => this.lintStale(prepared));
    if (this.stale.size > 0 || hadEdits) return hadEdits ? OTHERS_DELAY_MS : 0;
    const wasPoll = !this.hasNews;
    if (this.hasNews) this.announce();
    if (documents.all.length === 0) return undefined;
    return wasPoll ? Math.max(POLL_MS, (performance.now() - start) * POLL_PATIENCE) : POLL_MS;
  }

  private lintStale(prepared: Prepared[]): void {
    const state = this.stateOf(prepared);
    if (state.length !== this.lastState.length || state.some((part, index) => part !== this.lastState[index]))
      this.markAllStale();
    const deadline = performance.now() + SLICE_MS;
    const waiting = prepared.filter(({ document }) => this.stale.has(document));
    for (const one of waiting) {
      this.lint(one);
      if (performance.now() > deadline) break;
    }
    // Linting a text that does not parse can itself move a site's version.
    this.lastState = waiting.length > 0 ? this.stateOf(prepared) : state;
  }

  /** All that the diagnostics depend on. Making a context is what compares its site with the disk. */
  private stateOf(prepared: Prepared[]): unknown[] {
    return prepared.flatMap((one) => {
      const { site, config, showsFindings, document } = this.workspace.contextOf(one);
      return [
        site.location.contentFile,
        site.files.version,
        config,
        showsFindings,
        buildFor(document.file, site.settings),
      ];
    });
  }

  private lint(prepared: Prepared): void {
    const { document } = prepared;
    const isAwaited = this.edited.delete(document);
    this.stale.delete(document);
    let found: Diagnostic[] = [];
    let failure: string | undefined;
    try {
      found = diagnostics(this.workspace.contextOf(prepared));
    } catch (error) {
      failure = this.reporter.failure(`Checking ${document.file}`, error);
    }
    const json = JSON.stringify(found);
    if (isAwaited || json !== this.published.get(document)?.json)
      void this.connection.sendDiagnostics({
        uri: document.uri,
        version: document.version,
        diagnostics: found,
      });
    this.published.set(document, { json, failure });
  }

  /** Hints and lenses in one file follow from edits in another, which the client cannot know. */
  private announce(): void {
    const { connection, workspace } = this;
    const { inlayHint, codeLens } = workspace.client.capabilities.workspace ?? {};
    const failures = [...this.published.values()].flatMap(({ failure }) => failure ?? []);
    this.hasNews = false;
    this.reporter.status([...workspace.configs.problems, ...failures]);
    const refresh = (method: string): void => void connection.sendRequest(method).catch(() => {});
    if (inlayHint?.refreshSupport) refresh('workspace/inlayHint/refresh');
    if (codeLens?.refreshSupport) refresh('workspace/codeLens/refresh');
  }
}
