/** An editor's unsaved texts. Every site reads these in place of the disk. */
export const openBuffers = new Map<string, string>();
