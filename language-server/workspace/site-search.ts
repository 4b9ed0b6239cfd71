import path from 'node:path';
import { stampOf } from '../../eslint-plugin/site/files/disk.js';
import { SITE_FOLDER } from '../../eslint-plugin/site/files/locate.js';
import { walk } from '../../eslint-plugin/site/walk.js';

/** Finds the sites below one workspace folder. It walks again only when a folder has changed. */
export class SiteSearch {
  private stamps: [folder: string, stamp: unknown][] = [];

  constructor(readonly folder: string) {}

  /** The folders that hold a `.dcs`. */
  roots(): string[] {
    if (this.stamps.length === 0 || this.stamps.some(([folder, stamp]) => stampOf(folder) !== stamp))
      this.stamps = walk(this.folder).directories.map((folder) => [folder, stampOf(folder)]);
    return this.stamps
      .filter(([folder]) => path.basename(folder) === SITE_FOLDER)
      .map(([folder]) => path.dirname(folder));
  }
}
