<script setup lang="ts">
import { formatTotal, ITEM_ACTIONS } from '@formweave-examples/shared/order-form.ts'
import { blankItem, type Order } from '@formweave-examples/shared/order.ts'
import type { Form } from '@formweave/core'
import { useFieldArray, useFormState } from '@formweave/vue'
import FormField from './FormField.vue'

const { form } = defineProps<{ form: Form<Order> }>()

const { rows, insert } = useFieldArray(form, 'items')
const total = useFormState(form, (form) => formatTotal(form.get('items')))
const error = useFormState(form, (form) => form.visibleErrorAt('items'))
</script>

<template>
  <fieldset>
    <legend>Line items</legend>
    <ol class="items">
      <li v-for="{ key, index, path } in rows" :key>
        <FormField :form :path="`${path}.description`" label="Description" />
        <FormField :form :path="`${path}.quantity`" label="Quantity" type="number" min="0" />
        <FormField
          :form
          :path="`${path}.unitPrice`"
          label="Unit price"
          type="number"
          min="0"
          step="0.01"
        />
        <div class="buttons">
          <button
            v-for="{ label, icon, run } in ITEM_ACTIONS"
            :key="label"
            type="button"
            :aria-label="`${label}: item ${index + 1}`"
            @click="run(form, index)"
          >
            {{ icon }}
          </button>
        </div>
      </li>
    </ol>
    <div>
      <div class="total">
        <button type="button" @click="insert(blankItem)">Add item</button>
        <p>
          Total <strong>{{ total }}</strong>
        </p>
      </div>
      <p class="error" aria-live="polite">{{ error }}</p>
    </div>
  </fieldset>
</template>
