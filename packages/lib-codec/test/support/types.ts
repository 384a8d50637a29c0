import { Temporal } from '@js-temporal/polyfill';
import { Decimal } from 'decimal.js';
import { createCodec } from 'sortwood/codec';

export const byAmount = (a, b) => a.comparedTo(b);
export const byDay = Temporal.PlainDate.compare;

export const comparators = { byAmount, byDay };

export const types = {
  Decimal: { is: Decimal.isDecimal, save: String, load: (digits) => new Decimal(digits) },
  PlainDate: {
    is: (value) => value instanceof Temporal.PlainDate,
    save: String,
    load: Temporal.PlainDate.from,
  },
};

export const typed = createCodec({ comparators, types });

/** Each way from a state to text and back. */
export const routesOf = (saving, loading = saving) => ({
  stringify: (state) => loading.parse(saving.stringify(state)),
  replacer: (state) => JSON.parse(JSON.stringify(state, saving.replacer), loading.reviver),
  'a whole text': (state) => loading.journal().read(saving.journal().write(state)),
  'a later text'(state) {
    const [writer, reader] = [saving.journal(), loading.journal()];
    reader.read(writer.write(null));
    return reader.read(writer.write(state));
  },
});
