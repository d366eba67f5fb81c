export default { setupFiles: ['nimble-matchers/jest'], transform: { '\\.ts$': '@swc/jest' } }
