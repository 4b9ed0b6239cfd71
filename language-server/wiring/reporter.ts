import { MessageType, ShowMessageNotification, type Connection } from 'vscode-languageserver';
import { messageOf } from '../../eslint-plugin/cli/command.js';
import { STATUS_NOTIFICATION, type Status } from '../protocol.js';

/** Tells the client how the server is doing. */
export class Reporter {
  private shown: string[] = [];

  constructor(private readonly connection: Connection) {}

  notice(message: string): void {
    this.connection.console.warn(message);
  }

  /** Logs a failure with its stack, and gives the sentence for it. */
  failure(activity: string, error: unknown): string {
    const sentence = `${activity} failed: ${messageOf(error)}`;
    this.connection.console.error(error instanceof Error ? `${sentence}\n${error.stack}` : sentence);
    return sentence;
  }

  /** A problem pops up once, however long it lasts. */
  status(problems: string[]): void {
    for (const problem of problems.filter((one) => !this.shown.includes(one))) {
      const message = `annolint: ${problem}`;
      this.connection.console.error(problem);
      void this.connection.sendNotification(ShowMessageNotification.type, {
        type: MessageType.Error,
        message,
      });
    }
    this.shown = problems;
    const status: Status =
      problems.length > 0 ? { state: 'error', message: problems.join('\n') } : { state: 'ok' };
    void this.connection.sendNotification(STATUS_NOTIFICATION, status);
  }
}
