import { fileURLToPath, pathToFileURL } from 'node:url';

const DRIVE_IN_URI = /^file:\/\/\/([a-z])(?::|%3a)/i;

/** Converts between URIs and paths. Clients spell one drive as `C:`, `c:` or `c%3A`; a path has `C:`. */
export class Uris {
  private readonly driveSpellings = new Map<string, string>();

  constructor(private readonly windows: boolean = process.platform === 'win32') {}

  /** Undefined for what is not a file on this machine. */
  toFile(uri: string): string | undefined {
    let file: string;
    try {
      file = fileURLToPath(uri, { windows: this.windows });
    } catch {
      return undefined;
    }
    const drive = this.windows ? DRIVE_IN_URI.exec(uri) : null;
    if (drive) this.driveSpellings.set(drive[1]!.toUpperCase(), drive[0]);
    return this.windows ? file.replace(/^[a-z]:/, (letter) => letter.toUpperCase()) : file;
  }

  /** With the drive as the client spells it. */
  toUri(file: string): string {
    return pathToFileURL(file, { windows: this.windows }).href.replace(
      DRIVE_IN_URI,
      (written, letter: string) => this.driveSpellings.get(letter.toUpperCase()) ?? written,
    );
  }
}
