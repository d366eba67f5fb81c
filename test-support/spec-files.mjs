// Which specs a run takes. SPECS=quick leaves out the slow ones, and SPECS=slow takes only those.

/** Large inputs and seeded properties of the engine. */
const SLOW = ['limits', 'no-replay', 'laws', 'growth', 'filters', 'pairing'].map((name) => `**/${name}.spec.js`)

export const includedSpecs = (all) => (process.env.SPECS === 'slow' ? SLOW : all)
export const excludedSpecs = process.env.SPECS === 'quick' ? SLOW : []
