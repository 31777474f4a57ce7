// @vitest-environment jsdom
import { adapter as dom } from './adapters/dom.ts'
import { adapter as react } from './adapters/react.ts'
import { adapter as vue } from './adapters/vue.ts'
import { describeBehaviour } from './behaviour/index.ts'

describeBehaviour('dom', dom)
describeBehaviour('react', react)
describeBehaviour('vue', vue)
