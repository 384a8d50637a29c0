import { fork } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import type { Job } from './job.js';

export interface Entrant {
  readonly name: string;
  readonly library: string;
  /** The `dist` folder that `sortwood` is loaded from. */
  readonly build: string;
}

export interface Contender {
  readonly name: string;
  readonly jobs: Record<string, Omit<Job, 'turn'>>;
  /** The figure, or what went wrong. */
  turn(job: string): Promise<number | string>;
  stop(): void;
}

const NODE_FLAGS = [
  '--expose-gc',
  '--allow-natives-syntax',
  '--max-old-space-size=8192',
  // A process that waits for its turn must not collect garbage beside the one being timed.
  '--no-memory-reducer',
  // Code dropped between two weighings would make a map look lighter.
  '--no-flush-bytecode',
];

/** Starts a process that lives for the whole race, so that no library shapes another's code or heap. */
export async function start(
  cell: string,
  { name, library, build }: Entrant,
  clock: string,
): Promise<Contender> {
  const child = fork(
    new URL('worker.js', import.meta.url),
    [cell, library, pathToFileURL(`${build}/`).href],
    { execArgv: NODE_FLAGS, env: { ...process.env, NODE_ENV: 'production', BENCH_CLOCK: clock } },
  );
  const answer = <T>(doing: string): Promise<T> =>
    new Promise((resolve, reject) => {
      const fail = (): void => reject(new Error(`${name} failed at ${doing} in ${cell}.`));
      child.once('exit', fail).once('message', (message) => {
        child.off('exit', fail);
        resolve(message as T);
      });
    });
  return {
    name,
    jobs: await answer('its start'),
    turn(job) {
      child.send(job);
      return answer(job);
    },
    stop: () => void child.kill(),
  };
}
