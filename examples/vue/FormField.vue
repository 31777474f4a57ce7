<!-- A labelled control with its message, left out while a rule disables it. Only it re-renders. -->
<script setup lang="ts" generic="Values, const P extends Path">
import type { Form, Path, PathOf } from '@formweave/core'
import { useField } from '@formweave/vue'

defineOptions({ inheritAttrs: false })
const {
  form,
  path,
  as = 'input',
} = defineProps<{
  form: Form<Values>
  path: PathOf<Values, P>
  label: string
  as?: 'input' | 'select' | 'textarea'
}>()

const { props, error, errorProps, isEnabled } = useField<Values, P>(
  () => form,
  () => path,
)
</script>

<template>
  <div v-if="isEnabled" class="field">
    <label>
      <span>{{ label }}</span>
      <component :is="as" v-bind="{ ...$attrs, ...props }"><slot /></component>
    </label>
    <p class="error" v-bind="errorProps">{{ error }}</p>
  </div>
</template>
