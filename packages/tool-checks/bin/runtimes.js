import { spawnSync } from 'node:child_process';
import { rmSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { command, count, UsageError } from '../src/command-line.js';
import { installIn, pack, scratchFolder } from '../src/install.js';
import { fromRoot, root } from '../src/paths.js';
import { run, vitestCli } from '../src/run.js';
import { runtimePath } from '../src/runtimes.js';

const usage = `Usage: pnpm test:runtimes [options] [file filters]
Runs the contract suite against the packed tarball in Node 20, Node 24 and Bun.

  --runtime NAME    node20, node24 or bun; may be repeated (all three)
  --workers N       test files to run at once (2)
  --reports FOLDER  write each runtime's results there as JSON`;

const RUNTIMES = ['node20', 'node24', 'bun'];

const options = {
  runtime: { type: 'string', multiple: true, default: RUNTIMES },
  workers: { type: 'string', default: '2' },
  reports: { type: 'string' },
};

await command({ usage, options, allowPositionals: true }, (values, filters) => {
  const unknown = values.runtime.find((runtime) => !RUNTIMES.includes(runtime));
  if (unknown) throw new UsageError(`Unknown runtime "${unknown}".`);
  const config = fromRoot('packages/tool-checks/config/contract.config.js');
  const args = [
    'run',
    ...filters,
    `--config=${config}`,
    `--maxWorkers=${count(values, 'workers')}`,
  ];

  function passesIn(runtime, project) {
    const executable = runtimePath(runtime);
    console.log(`\nThe contract suite in ${runtime} (${run(executable, ['--version'])})`);
    const report = values.reports && resolve(values.reports, `${runtime}.json`);
    const reporters = report
      ? ['--reporter=default', '--reporter=json', `--outputFile=${report}`]
      : [];
    const { status } = spawnSync(executable, [vitestCli, ...args, ...reporters], {
      cwd: root,
      env: { ...process.env, SORTWOOD_RUNTIME: runtime, SORTWOOD_PROJECT: project },
      stdio: 'inherit',
    });
    return status === 0;
  }

  const scratch = scratchFolder();
  try {
    const project = installIn(join(scratch, 'project'), pack(scratch));
    // The tests and the tarball must share one Redux Toolkit, and so one Immer, as in an application.
    const peer = 'node_modules/@reduxjs';
    symlinkSync(fromRoot(peer), join(project, peer), 'junction');
    return values.runtime.filter((runtime) => !passesIn(runtime, project)).length === 0;
  } finally {
    rmSync(scratch, { recursive: true });
  }
});
