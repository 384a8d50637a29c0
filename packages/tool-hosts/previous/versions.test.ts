import { expect, test } from 'vitest';
import { version as react } from 'react';
import { version as vue } from 'vue';

test('the hosts are the previous ones', () => {
  expect([react, vue].map((version) => parseInt(version))).toEqual([18, 2]);
});
