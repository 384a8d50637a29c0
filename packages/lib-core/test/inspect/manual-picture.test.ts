import { SortedSet } from 'sortwood';
import { toSvg, withLeafSize } from 'sortwood/inspect';
import { expect, it } from 'vitest';

// `vitest run manual-picture --update` draws it again.
it('the picture in the manual is what toSvg draws', async () => {
  const before = withLeafSize(SortedSet.of(10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110), 2);
  await expect(toSvg(before, before.add(120))).toMatchFileSnapshot(
    '../../../../docs/images/sharing.svg',
  );
});
