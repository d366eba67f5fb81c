export default { test: { globals: true, include: ['bundle.spec.js'], testTimeout: 60_000 } }
