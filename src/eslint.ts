import { plugin } from './lint/plugin'

export default plugin
