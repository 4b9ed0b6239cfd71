import * as vscode from 'vscode';
import type { Server, ServerStatus } from './server.js';

interface Look {
  icon: string;
  summary: string;
  command: string;
  isAlarming?: boolean;
}

const LOOKS: Record<ServerStatus['state'], Look> = {
  starting: { icon: 'loading~spin', summary: 'annolint is starting.', command: 'annolint.showOutput' },
  ok: { icon: 'check', summary: 'annolint is running.', command: 'annolint.showOutput' },
  error: {
    icon: 'warning',
    summary: 'annolint has a problem. Click for its output.',
    command: 'annolint.showOutput',
    isAlarming: true,
  },
  stopped: {
    icon: 'debug-disconnect',
    summary: 'annolint has stopped. Click to restart it.',
    command: 'annolint.restart',
    isAlarming: true,
  },
};

const UNTRUSTED_NOTE = 'The workspace is not trusted, so its ESLint config is not used.';

export function showStatusItem(server: Server): vscode.Disposable {
  const item = vscode.window.createStatusBarItem('status', vscode.StatusBarAlignment.Right);
  item.name = 'annolint';

  function show({ state, message }: ServerStatus): void {
    const { icon, summary, command, isAlarming } = LOOKS[state];
    const note = vscode.workspace.isTrusted ? undefined : UNTRUSTED_NOTE;
    item.text = `$(${icon}) annolint`;
    // A plain string, since the message can quote the workspace's files.
    item.tooltip = [summary, message, note].filter(Boolean).join('\n');
    item.accessibilityInformation = { label: item.tooltip };
    item.command = command;
    item.backgroundColor = isAlarming ? new vscode.ThemeColor('statusBarItem.warningBackground') : undefined;
  }

  show({ state: 'starting' });
  item.show();
  return vscode.Disposable.from(item, server.onStatus(show));
}
