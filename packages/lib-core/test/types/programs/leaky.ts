// An inferred `any`, deep in a result, for the search for `any` to find.
export const leaky = { parse: (text: string) => [() => JSON.parse(text)] };
