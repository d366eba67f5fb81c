import nimble from 'nimble-matchers/eslint'
import typescript from 'typescript-eslint'

export default [{ files: ['**/*.ts'], languageOptions: { parser: typescript.parser } }, nimble.configs.jest]
