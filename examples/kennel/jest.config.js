export default {
  setupFiles: ['nimble-matchers/jest/all'],
  transform: { '\\.js$': '@swc/jest' },
  // Chooses the #helpers of package.json, so that one spec serves both runners.
  testEnvironmentOptions: { customExportConditions: ['jest', 'node'] },
}
