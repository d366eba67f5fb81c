// Takes the place of src/compare/candidates/by-fingerprint.ts, to show that no verdict rests on picking candidates.
export const candidatesByFingerprint = () => ({
  amongItems(items) {
    const every = Array.from(items, (_, index) => index)
    return { shortlistFor: () => ({ likely: undefined, candidates: () => every }) }
  },
  amongExpected: (expected) => ({ candidatesFor: () => expected.keys() }),
})
