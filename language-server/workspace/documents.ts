import type * as Lsp from 'vscode-languageserver';
import { openBuffers } from '../../eslint-plugin/site/files/buffers.js';
import { readText } from '../../eslint-plugin/site/files/disk.js';
import type { Site } from '../../eslint-plugin/site/site.js';
import type { Place } from '../../eslint-plugin/text/range.js';
import { Document } from './document.js';
import { Uris } from './uris.js';

/** The open documents, which every site reads in place of the disk. */
export class Documents {
  readonly uris = new Uris();
  private readonly byFile = new Map<string, Document>();
  private readonly unsettled = new Set<Document>();

  get all(): Document[] {
    return [...this.byFile.values()];
  }

  get(file: string): Document | undefined {
    return this.byFile.get(file);
  }

  at(uri: string): Document | undefined {
    return this.byFile.get(this.uris.toFile(uri) ?? '');
  }

  /** The open document, or else the file as it is on disk. */
  read(uri: string): Document | undefined {
    const file = this.uris.toFile(uri);
    if (file === undefined || this.byFile.has(file)) return this.at(uri);
    const text = readText(file);
    return text === undefined ? undefined : new Document(file, { uri, languageId: '', version: 0, text });
  }

  /** Undefined if it is not a file. */
  open(item: Lsp.TextDocumentItem): Document | undefined {
    const file = this.uris.toFile(item.uri);
    if (file === undefined) return undefined;
    this.close(item.uri);
    const document = new Document(file, item);
    this.byFile.set(file, document);
    this.unsettled.add(document);
    return document;
  }

  change({ textDocument, contentChanges }: Lsp.DidChangeTextDocumentParams): Document | undefined {
    const document = this.at(textDocument.uri);
    document?.update(contentChanges, textDocument.version);
    if (document) this.unsettled.add(document);
    return document;
  }

  close(uri: string): Document | undefined {
    const document = this.at(uri);
    if (!document) return undefined;
    this.byFile.delete(document.file);
    this.unsettled.delete(document);
    openBuffers.delete(document.file);
    return document;
  }

  /** Hands the changed texts to the sites. It parses them, so it waits until something is asked. */
  settle(): void {
    for (const document of this.unsettled) {
      this.unsettled.delete(document);
      openBuffers.set(document.file, document.text);
      document.settle();
      openBuffers.set(document.file, document.analysedText);
    }
  }

  uriOf(file: string): string {
    return this.byFile.get(file)?.uri ?? this.uris.toUri(file);
  }

  /** Where the client finds a place that a site names. */
  locate(site: Site, place: Place): Lsp.Location {
    const document = this.byFile.get(place.file);
    if (document) return { uri: document.uri, range: document.rangeOf(document.currentOrNear(place)) };
    const lines = site.linesOf(place.file);
    const positionAt = (offset: number): Lsp.Position => {
      const { line, column } = lines.positionAt(offset);
      return { line: line - 1, character: column };
    };
    return {
      uri: this.uris.toUri(place.file),
      range: { start: positionAt(place.start), end: positionAt(place.end) },
    };
  }
}
