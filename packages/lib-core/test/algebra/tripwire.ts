import assert from 'node:assert/strict';

/**
 * `wire(callback)` gives a callback that can be made to throw. `atEveryCall(work, after)` runs `work`
 * with the first such call throwing, then the second, and so on until `work` gets through.
 */
export function tripwire() {
  const error = new Error('tripped');
  let fuse = Infinity;
  return {
    wire:
      (callback) =>
      (...given) => {
        if (fuse-- === 0) throw error;
        return callback(...given);
      },
    atEveryCall(work, after) {
      for (let calls = 0; ; calls++) {
        fuse = calls;
        try {
          work();
          assert.ok(fuse >= 0, 'The error was swallowed.');
          assert.ok(calls > 0, 'No callback was called.');
          return;
        } catch (thrown) {
          if (thrown !== error) throw thrown;
        } finally {
          fuse = Infinity;
        }
        after();
      }
    },
  };
}
