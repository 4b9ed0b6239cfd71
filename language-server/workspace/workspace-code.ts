const PATIENCE_SECONDS = 20;

let running = 0;
const exit = process.exit.bind(process);

function refuseExit(): never {
  throw new Error('It calls process.exit');
}

/** Runs work that loads an ESLint config. A config that exits, or never ends, fails like one that throws. */
export async function runWorkspaceCode<Result>(work: () => Promise<Result>): Promise<Result> {
  let timer: NodeJS.Timeout | undefined;
  const timeout = new Promise<never>((_resolve, reject) => {
    const error = (): Error => new Error(`It has not loaded after ${PATIENCE_SECONDS} seconds`);
    timer = setTimeout(() => reject(error()), PATIENCE_SECONDS * 1000);
  });
  running++;
  process.exit = refuseExit;
  try {
    return await Promise.race([work(), timeout]);
  } finally {
    clearTimeout(timer);
    if (--running === 0) allowExit();
  }
}

/** For the server's own exit, which may come while a config loads. */
export function allowExit(): void {
  process.exit = exit;
}
