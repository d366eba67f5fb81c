export const MAX_DEPTH = 1_000
export const MAX_PAIR_COMPARISONS = 25_000_000

export const TOO_DEEP = 'Limit of 1,000 levels of nesting exceeded'
export const TOO_MANY_PAIRS = 'Limit of 25,000,000 pair comparisons in an any-order match exceeded'
