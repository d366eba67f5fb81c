import plugin from './eslint.js'

export default plugin
export declare const configs: typeof plugin.configs
export declare const assertFunctionNames: string[]
