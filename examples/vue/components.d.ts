// Lets plain `tsc` past the imports of components. `vue-tsc` checks the components themselves.
declare module '*.vue' {
  import type { Component } from 'vue'

  const component: Component
  export default component
}
