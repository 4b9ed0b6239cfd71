import path from 'node:path';
import * as vscode from 'vscode';
import {
  DidChangeConfigurationNotification,
  LanguageClient,
  RevealOutputChannelOn,
  State,
  TransportKind,
} from 'vscode-languageclient/node';
import { SOURCE_EXTENSIONS } from '../../eslint-plugin/readers/syntax.js';
import { SETTINGS_SECTION, STATUS_NOTIFICATION, type Status } from '../../language-server/protocol.js';
import { onServerSettingsChange, serverSettings } from './server-settings.js';

const SERVER_MODULE = 'server/dist/language-server/bin.js';

/** By file name, since a `.vue` or `.astro` file has no language until another extension gives it one. */
export const DOCUMENTS = {
  scheme: 'file',
  pattern: `**/*{${[...SOURCE_EXTENSIONS, '.yaml', '.yml'].join()}}`,
};

export type ServerStatus = Status | { state: 'starting' | 'stopped'; message?: undefined };

/** The language server's process, through any number of restarts. */
export class Server implements vscode.Disposable {
  private readonly statusChanges = new vscode.EventEmitter<ServerStatus>();
  /** Also fires, with the same state, after each change that the server has checked. */
  readonly onStatus = this.statusChanges.event;

  private readonly settingsListener = onServerSettingsChange(() => this.sendSettings());
  private client: LanguageClient | undefined;
  private lastTransition: Promise<void> = Promise.resolve();

  constructor(
    private readonly extensionPath: string,
    readonly output: vscode.LogOutputChannel,
  ) {}

  get runningClient(): LanguageClient | undefined {
    return this.client?.isRunning() ? this.client : undefined;
  }

  restart(): Promise<void> {
    void this.stop();
    // A new client each time, as one that has given up on a crashing server stays that way.
    return this.inTurn(() => (this.client = this.createClient()).start());
  }

  stop(): Promise<void> {
    return this.inTurn(async () => {
      const client = this.runningClient;
      this.client = undefined;
      await client?.dispose();
    });
  }

  dispose(): void {
    this.settingsListener.dispose();
    this.statusChanges.dispose();
  }

  /** A client cannot be stopped while it starts, nor the reverse. */
  private inTurn(transition: () => Promise<void>): Promise<void> {
    this.lastTransition = this.lastTransition.then(transition).catch((error: unknown) => {
      this.output.error(String(error));
      this.statusChanges.fire({ state: 'stopped' });
    });
    return this.lastTransition;
  }

  private createClient(): LanguageClient {
    const client = new LanguageClient(
      'annolint',
      { module: path.join(this.extensionPath, SERVER_MODULE), transport: TransportKind.ipc },
      {
        documentSelector: [DOCUMENTS],
        initializationOptions: serverSettings,
        outputChannel: this.output,
        revealOutputChannelOn: RevealOutputChannelOn.Never,
      },
    );
    client.onNotification(STATUS_NOTIFICATION, (status: Status) => this.statusChanges.fire(status));
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Running) {
        // Trust may have been granted while the server started. `start` here only waits for the handshake.
        void client.start().then(
          () => this.sendSettings(),
          () => undefined,
        );
        this.statusChanges.fire({ state: 'ok' });
      } else {
        this.statusChanges.fire({ state: newState === State.Starting ? 'starting' : 'stopped' });
      }
    });
    return client;
  }

  private sendSettings(): void {
    this.runningClient
      ?.sendNotification(DidChangeConfigurationNotification.type, {
        settings: { [SETTINGS_SECTION]: serverSettings() },
      })
      .catch((error: unknown) => this.output.error(String(error)));
  }
}
