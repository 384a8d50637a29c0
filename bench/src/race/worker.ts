// The process of one contender. It says which jobs it has, then takes a turn at each one it is sent.
import { register } from 'node:module';
import { cells } from '../cells.js';

const [cellName, library, build] = process.argv.slice(2);
register('./use-build.js', import.meta.url, { data: build });

const jobs = await cells.find(({ name }) => name === cellName)!.enter(library);
process.on('message', async (job: string) => {
  try {
    process.send!(await jobs[job].turn());
  } catch (error) {
    process.send!((error as Error).stack);
  }
});
process.on('disconnect', () => process.exit());
process.send!(jobs);
